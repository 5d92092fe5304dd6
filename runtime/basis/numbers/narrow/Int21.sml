(*@ narrow int 21 *)
structure Int21 : INTEGER = NarrowInteger (val bits = 21)
