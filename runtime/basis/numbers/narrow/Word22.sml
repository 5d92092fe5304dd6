(*@ narrow word 22 *)
structure Word22 : WORD = NarrowWord (val bits = 22)
