(*@ narrow word 21 *)
structure Word21 : WORD = NarrowWord (val bits = 21)
