@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo myoloop: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
  exit /b 3
)
"%JAVA%" -XX:FreqInlineSize=60 %JAVA_OPTS% -jar "%~dp0..\lib\myoloop.jar" %*
exit /b %ERRORLEVEL%
