(*@ narrow word 11 *)
structure Word11 : WORD = NarrowWord (val bits = 11)
