(*@ narrow word 17 *)
structure Word17 : WORD = NarrowWord (val bits = 17)
