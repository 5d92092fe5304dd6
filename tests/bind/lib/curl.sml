open Curl

val curl = curl_easy_init ()
val _ = set_text (curl, CURLOPT_PROTOCOLS_STR, "file")

fun fetch name =
  let
    val pieces = ref []
    fun keep (bytes, size, count) = (pieces := read_bytes (bytes, size * count) :: !pieces; size * count)
    val parts = String.fields (fn c => c = #"/") (OS.FileSys.getDir () ^ "/" ^ name)
    val path = String.concatWith "/" (map (fn part => curl_easy_escape (curl, part)) parts)
    val _ = (set_text (curl, CURLOPT_URL, "file://" ^ path), on_data (curl, keep))
    val status = curl_easy_perform curl
    val (_, count) = get_offset (curl, CURLINFO_SIZE_DOWNLOAD_T)
  in
    if status = CURLE_OK then print (Int.toString count ^ " " ^ concat (rev (!pieces)))
    else print (if status = CURLE_FILE_COULDNT_READ_FILE then "cannot read\n" else "?\n")
  end

val () = app fetch ["two words.txt", "absent.txt"]
val () = curl_easy_cleanup curl
