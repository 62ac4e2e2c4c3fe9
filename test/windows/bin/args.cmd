@"%NODE%" "%~dp0..\support\args.js" %*
