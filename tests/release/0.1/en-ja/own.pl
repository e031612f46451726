table(open, 開設する) :- esem(open, object:account).
