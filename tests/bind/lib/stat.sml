open Stat
fun say words = print (String.concatWith " " words ^ "\n")

val _ = mkdir ("made", S_IRWXU)
val file = open_ ("made/five", Word.toInt (Word.orb (Word.fromInt O_CREAT, Word.fromInt O_RDWR)), S_IRWXU)
val _ = write (file, "he\000lo")
val bytes = Word8Array.array (4, 0w0)
val _ = lseek (file, 1, SEEK_SET)
val () = say [Int.toString (read (file, bytes)), Word8.toString (Word8Array.sub (bytes, 3))]
val _ = close file

fun describe path =
  case stat path of
    (0, found) =>
      if S_ISDIR (stat_read_st_mode found) then say [path, "folder"]
      else say [path, Bool.toString (S_ISREG (stat_read_st_mode found)), Int.toString (stat_read_st_size found)]
  | _ => say [path, if errno () = ENOENT then "ENOENT" else "?"]
val () = app describe ["made", "made/five", "absent"]

val () = OS.FileSys.setTime ("made/five", SOME (Time.fromSeconds 1000000))
val status = stat_new ()
val _ = lstat ("made/five", status)
val () = say (map Int.toString [stat_get_st_mtime status, timespec_get_tv_sec (stat_locate_st_mtim status)])
