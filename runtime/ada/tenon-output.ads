--  Writing through stdio's buffers, which ML shares with Ada.Text_IO.
--
--  stdio throws its buffer away when a write is interrupted or would block. So it only fills the
--  buffer, and this package empties it. A failure leaves its cause in errno.

pragma Suppress (All_Checks);

with Interfaces.C_Streams; use Interfaces.C_Streams;

package Tenon.Output is

   --  How glibc's FILE starts. Its own headers read and write single bytes through these fields.
   type Buffering is record
      Flags                             : Word32;
      Read_Next, Read_End, Read_Base    : System.Address;
      Write_Base, Write_Next, Write_End : System.Address;
      Buffer_Base, Buffer_End           : System.Address;
   end record
     with Convention => C;

   function Write_Byte (File : FILEs; Item : Character) return Boolean with Inline_Always;
   function Write (File : FILEs; Bytes : Text; Start, Count : Int) return Boolean;

   --  Empties the buffer, even where that fails.
   function Flush (File : FILEs) return Boolean;

   --  Writes what is buffered, and then the bytes. Gives how many of those surely went, or -1.
   function Send (File : FILEs; Bytes : Text) return Int;

end Tenon.Output;
