pragma Suppress (All_Checks);

with Tenon.Libc;
with Tenon.Output;
with Tenon.Polling;

package body Tenon.Files is

   Block_Size : constant := 8_192;

   --  Opening a FIFO waits for its other end, and a signal may come first.
   function Open (Path, Mode : Text) return Stream is
      File : Stream;
   begin
      loop
         File := fopen (chars (Libc.To_Chars (Path)), chars (Libc.To_Chars (Mode)));
         exit when not Is_Null (File) or else Errno /= Libc.Interrupted;
      end loop;
      return File;
   end Open;

   --  After a short read: whether a signal cut it short, so that it should go on.
   function Resumes (File : Stream) return Boolean is
   begin
      if Has_Ended (File) or else Errno /= Libc.Interrupted then
         return False;
      end if;
      clearerr (File);
      return True;
   end Resumes;

   function Fetch_Byte (File : Stream) return Int is
      Byte : Integer;
   begin
      loop
         Byte := fgetc (File);
         exit when Byte >= 0 or else not Resumes (File);
      end loop;
      return Int (Byte);
   end Fetch_Byte;

   --  An executable has one thread, so it needs no lock.
   function Read_Byte (File : Stream) return Int is
      use type System.Address;
      State : Output.Buffering with Import, Address => File;
   begin
      if Tenon_Settings.Is_Component or else Unlikely (State.Read_Next >= State.Read_End) then
         return Fetch_Byte (File);
      end if;
      declare
         Next : constant System.Address := State.Read_Next;
         Byte : constant Word8 with Import, Address => Next;
      begin
         State.Read_Next := Next + 1;
         return Int (Byte);
      end;
   end Read_Byte;

   --  Ends a read that has failed. The next one, ML's or the host's, finds these bytes again.
   function Give_Back (File : Stream; Buffer : Text; Size : Int) return Text is
      Cause   : constant Integer := Errno;
      Nothing : constant Text := New_Text (0);
   begin
      for Item of reverse Buffer.Items (1 .. Size) loop
         exit when ungetc (Character'Pos (Item), File) < 0;
      end loop;
      Set_Errno (Cause);
      return Nothing;
   end Give_Back;

   function Peek_Byte (File : Stream) return Int is
      Byte : constant Int := Read_Byte (File);
   begin
      return (if Byte < 0 then Byte else Int (ungetc (Integer (Byte), File)));
   end Peek_Byte;

   --  Replaces a full buffer with a longer one that starts with the same bytes.
   procedure Grow (Buffer : in out Text; Capacity : Int) is
      Larger : constant Text := New_Text (Capacity);
   begin
      Larger.Items (1 .. Buffer.Length) := Buffer.Items;
      Buffer := Larger;
   end Grow;

   function Read (File : Stream; Limit : Int) return Text is
      Buffer : Text := New_Text (Int'Min (Limit, Block_Size));
      Size   : Int := 0;
   begin
      while feof (File) = 0 loop
         Size := Size + Int (fread (Buffer.Items'Address + Storage_Offset (Size), 1,
                                    size_t (Buffer.Length - Size), File));
         exit when Size = Limit;
         if Size = Buffer.Length then
            Grow (Buffer, (if Size < Limit / 2 then 2 * Size else Limit));
         elsif not (Has_Ended (File) or else Resumes (File)) then
            return Give_Back (File, Buffer, Size);
         end if;
      end loop;
      if Size = Buffer.Length then
         return Buffer;
      end if;
      return Libc.From_Bytes (Buffer.Items'Address, Size);
   end Read;

   function Read_Line (File : Stream) return Text is
      Line_Feed  : constant := 10;
      Short_Line : aliased Text_Cell (256);
      Line       : Text := Short_Line'Unchecked_Access;
      Size       : Int := 0;
      Byte       : Int;
   begin
      loop
         Byte := Read_Byte (File);
         exit when Byte = Line_Feed or Byte < 0;
         Size := Size + 1;
         Line.Items (Size) := Character'Val (Byte);
         if Size = Line.Length then
            Grow (Line, 2 * Size);
         end if;
      end loop;
      if Byte < 0 and then not Has_Ended (File) then
         return Give_Back (File, Line, Size);
      elsif Size > 0 or Byte = Line_Feed then
         Size := Size + 1;
         Line.Items (Size) := ASCII.LF;
      end if;
      return Libc.From_Bytes (Line.Items'Address, Size);
   end Read_Line;

   function Waiting (File : Stream) return Int is
      State : Output.Buffering with Import, Address => File;
   begin
      return Int (State.Read_End - State.Read_Next);
   end Waiting;

   function End_Position (File : Stream) return Int64 is
      Here : constant Int64 := Position (File);
      Last : Int64;
   begin
      if Here < 0 or else fseek (File, 0, SEEK_END) /= 0 then
         return -1;
      end if;
      Last := Position (File);
      return (if Seek (File, Here) then Last else -1);
   end End_Position;

   function Is_Ready (File : Stream; For_Writing : Boolean) return Boolean is
      use Polling;
      Asked : Requests := (1 => (fileno (File), (if For_Writing then Writable else Readable), 0));
   begin
      return Poll (Asked, Count => 1, Milliseconds => 0) > 0
        or else (not For_Writing and then (feof (File) /= 0 or else Waiting (File) > 0));
   end Is_Ready;

end Tenon.Files;
