(*@ narrow int 9 *)
structure Int9 : INTEGER = NarrowInteger (val bits = 9)
