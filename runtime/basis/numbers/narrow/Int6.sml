(*@ narrow int 6 *)
structure Int6 : INTEGER = NarrowInteger (val bits = 6)
