(*@ narrow int 15 *)
structure Int15 : INTEGER = NarrowInteger (val bits = 15)
