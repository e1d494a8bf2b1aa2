@echo off
rem Runs lab5 with this folder's rubric and language: .\lab5 grade
setlocal
set "LAB5_FOLDER=%~dp0."
set LAB5_RUN="%~dp0tool\lab5.dll"
if not exist %LAB5_RUN% if exist "%~dp0..\grader" set LAB5_RUN=run --project "%~dp0..\grader" --
dotnet %LAB5_RUN% %*
exit /b %ERRORLEVEL%
