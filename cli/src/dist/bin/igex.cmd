@echo off
rem Runs igex. IGEX_OPTS holds options for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -XX:+UseParallelGC %IGEX_OPTS% -jar "%~dp0..\lib\igex.jar" %*
exit /b %ERRORLEVEL%
