@node "%~dp0notes" %*
