(*@ narrow word 3 *)
structure Word3 : WORD = NarrowWord (val bits = 3)
