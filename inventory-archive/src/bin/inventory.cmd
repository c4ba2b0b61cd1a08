@echo off
rem Runs Inventory. It needs a Java runtime, version 17 or later; JAVA_HOME and JAVA_OPTS apply.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.inventory.app.Main %*
exit /b %ERRORLEVEL%
