"""What the topics that have a temperature field share. It is no topic itself."""
