(*@ narrow word 26 *)
structure Word26 : WORD = NarrowWord (val bits = 26)
