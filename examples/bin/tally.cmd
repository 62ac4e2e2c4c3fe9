@node "%~dp0tally" %*
