% Your own rules. They come before all learned ones, and Yakugo never rewrites this file.
%
%   table(widget, ウィジェット).
%   table(open, 開設する) :- esem(open, object:account).
