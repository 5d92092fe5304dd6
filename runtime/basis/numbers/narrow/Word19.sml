(*@ narrow word 19 *)
structure Word19 : WORD = NarrowWord (val bits = 19)
