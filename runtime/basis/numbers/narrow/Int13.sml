(*@ narrow int 13 *)
structure Int13 : INTEGER = NarrowInteger (val bits = 13)
