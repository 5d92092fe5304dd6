(*@ narrow int 26 *)
structure Int26 : INTEGER = NarrowInteger (val bits = 26)
