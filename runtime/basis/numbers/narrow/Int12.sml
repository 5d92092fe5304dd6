(*@ narrow int 12 *)
structure Int12 : INTEGER = NarrowInteger (val bits = 12)
