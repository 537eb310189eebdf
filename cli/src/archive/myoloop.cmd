@call "%~dp0bin\myoloop.cmd" %*
