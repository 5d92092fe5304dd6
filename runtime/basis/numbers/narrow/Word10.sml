(*@ narrow word 10 *)
structure Word10 : WORD = NarrowWord (val bits = 10)
