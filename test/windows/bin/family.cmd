@"%NODE%" "%~dp0..\support\family.js" %*
