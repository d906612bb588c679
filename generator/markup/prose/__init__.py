"""Reads what authors paste from Word, PDFs, web pages and LaTeX, where Markdown alone would change it."""
