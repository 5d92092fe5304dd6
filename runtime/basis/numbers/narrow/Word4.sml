(*@ narrow word 4 *)
structure Word4 : WORD = NarrowWord (val bits = 4)
