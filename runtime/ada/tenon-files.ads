--  Opening, reading and seeking through stdio, whose buffers ML shares with Ada.Text_IO.
--
--  The end of a stream stays pending, in its end-of-file indicator, until a read that returns less
--  than was asked for consumes it. A short read without that indicator has failed: it takes
--  nothing from the stream, and leaves its cause in errno.

pragma Suppress (All_Checks);

with Interfaces.C_Streams; use Interfaces.C_Streams;

package Tenon.Files is

   subtype Stream is Interfaces.C_Streams.FILEs;

   function Standard_Input return Stream renames stdin;
   function Standard_Output return Stream renames stdout;
   function Standard_Error return Stream renames stderr;

   function Open (Path, Mode : Text) return Stream;
   function Is_Null (File : Stream) return Boolean is (System."=" (File, NULL_Stream));
   function Close (File : Stream) return Boolean is (fclose (File) = 0);

   function Has_Ended (File : Stream) return Boolean is (feof (File) /= 0);
   procedure Clear_Indicators (File : Stream) renames clearerr;

   --  Negative at the end of the stream or on an error.
   function Read_Byte (File : Stream) return Int with Inline_Always;
   function Peek_Byte (File : Stream) return Int;

   --  The next Limit bytes, or all that precede the end of the stream.
   function Read (File : Stream; Limit : Int) return Text;

   --  The next line, which is given a newline if it lacks one; empty if no byte is left.
   function Read_Line (File : Stream) return Text;

   --  How many bytes can surely be read without waiting.
   function Waiting (File : Stream) return Int;

   --  Negative where the stream has no positions.
   function Position (File : Stream) return Int64 is (Int64 (ftell (File)));
   function End_Position (File : Stream) return Int64;
   function Seek (File : Stream; Offset : Int64) return Boolean is
     (fseek (File, long (Offset), SEEK_SET) = 0);

   function Descriptor (File : Stream) return Int is (Int (fileno (File)));
   function Is_Terminal (File : Stream) return Boolean is (isatty (fileno (File)) /= 0);

   --  Whether the next read or write would return at once.
   function Is_Ready (File : Stream; For_Writing : Boolean) return Boolean;

end Tenon.Files;
