(*@ narrow word 12 *)
structure Word12 : WORD = NarrowWord (val bits = 12)
