(*@ narrow word 27 *)
structure Word27 : WORD = NarrowWord (val bits = 27)
