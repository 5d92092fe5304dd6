--  Allocation from Boehm's collector, through a free list for each small size.

pragma Suppress (All_Checks);

with Interfaces.C; use Interfaces.C;
with Tenon.Boehm;
with Tenon.Lock;
with Tenon.Process;

package body Tenon.Memory is
   use System;

   Granule : constant := 16;
   subtype Size_Class is Storage_Count range 0 .. 16;

   --  By whether the objects are atomic. A free object's first word is the address of the next.
   Free_Lists : array (Boolean, Size_Class) of Address := (others => (others => Null_Address));

   type Link is access all Address;
   pragma No_Strict_Aliasing (Link);
   function Link_In is new Ada.Unchecked_Conversion (Address, Link);

   function Class_Of (Size : Storage_Count) return Storage_Count is ((Size + Granule - 1) / Granule)
     with Inline_Always;

   --  The lists need Before_Collection, and in a component only the host may hook into collections.
   function Has_List (Class : Storage_Count) return Boolean is
     (not Tenon_Settings.Is_Component and then Class in 1 .. Size_Class'Last)
     with Inline_Always;

   function Try_Allocate (Size : Storage_Count; Atomic : Boolean) return Address is
      Class : constant Storage_Count := Class_Of (Size);
      Kind  : constant Integer := (if Atomic then Boehm.Pointer_Free else Boehm.Normal);
      Batch : Address;
   begin
      --  Batches suit neither of two modes that the collector's environment variables can turn on.
      if not Has_List (Class)
        or else Boehm.Has_Interior_Pointers /= 0
        or else Boehm.Is_Incremental /= 0
      then
         return Boehm.Malloc_Kind (size_t (Size), Kind);
      end if;
      Boehm.Malloc_Many (size_t (Class * Granule), Kind, Batch);
      if Batch /= Null_Address then
         Free_Lists (Atomic, Class) := Link_In (Batch).all;
      end if;
      return Batch;
   end Try_Allocate;

   function Allocate_Slowly (Size : Storage_Count; Atomic : Boolean) return Address with No_Inline;

   function Allocate_Slowly (Size : Storage_Count; Atomic : Boolean) return Address is
      Cause  : constant Integer := Errno;
      Object : Address := Try_Allocate (Size, Atomic);
   begin
      --  The heap may have reached its limit before a collection was due.
      if Object = Null_Address then
         Boehm.Collect;
         Object := Try_Allocate (Size, Atomic);
      end if;
      if Object = Null_Address then
         Process.Fault ("out of memory");
      end if;
      Set_Errno (Cause);
      return Object;
   end Allocate_Slowly;

   function Allocate (Size : Storage_Count; Atomic : Boolean) return Address is
      Class  : constant Storage_Count := Class_Of (Size);
      Object : constant Address :=
        (if Has_List (Class) then Free_Lists (Atomic, Class) else Null_Address);
   begin
      if Unlikely (Object = Null_Address) then
         return Allocate_Slowly (Size, Atomic);
      end if;
      Free_Lists (Atomic, Class) := Link_In (Object).all;
      Link_In (Object).all := Null_Address;
      return Object;
   end Allocate;

   --  The links between atomic objects are not traced, so no list may outlive a collection.
   --  Until the next one, a small heap may grow by twice its live size, a large one by two thirds.
   procedure Before_Collection with Convention => C;

   procedure Before_Collection is
   begin
      Free_Lists := (others => (others => Null_Address));
      Boehm.Set_Free_Space_Divisor (if Boehm.Heap_Size < 512 * 2**20 then 1 else 3);
   end Before_Collection;

   --  Each collection reads the libraries' variables, and the system's hold none of our objects.
   function May_Hold_Objects (Library, Start : Address; Size : size_t) return Integer
     with Convention => C;

   function May_Hold_Objects (Library, Start : Address; Size : size_t) return Integer is
      function Strstr (Whole : Address; Part : String) return Address with Import, Convention => C;
      function Is_Named (Part : String) return Boolean is
        (Strstr (Library, Part & ASCII.NUL) /= Null_Address);
   begin
      return Boolean'Pos
        (not (Is_Named ("/libc.so") or Is_Named ("/ld-linux") or Is_Named ("/libgnat")));
   end May_Hold_Objects;

   procedure Start_Collector (Base : Boehm.Stack_Base; Least_Growth : size_t) is
   begin
      Boehm.Set_Stack_Bottom (Null_Address, Base);
      Boehm.Set_Warn_Proc (Boehm.Ignore_Warning'Address);
      Boehm.Set_Min_Bytes_Allocated (Least_Growth);
      Boehm.Init;
   end Start_Collector;

   procedure Start (Stack_Base : Address) is
   begin
      Boehm.Set_All_Interior_Pointers (0);
      Start_Collector ((Memory => Stack_Base, others => <>), Least_Growth => 2**19);
      Boehm.Set_Root_Filter (May_Hold_Objects'Access);
      Boehm.Set_Start_Callback (Before_Collection'Access);
   end Start;

   package Threads is
      procedure Attach;
   end Threads;

   package body Threads is separate;

   procedure Attach_Thread is
   begin
      if Tenon_Settings.Is_Component then
         Threads.Attach;
      end if;
   end Attach_Thread;

   procedure Collect is
   begin
      Boehm.Collect;
      Boehm.Invoke_Finalisers;
   end Collect;

   function Measure return Statistics is
     (Allocated   => Word64 (Boehm.Total_Bytes),
      Collections => Word64 (Boehm.Collection_Number - 1),
      Heap_Size   => Word64 (Boehm.Heap_Size));

   procedure Mark is null;
   procedure Reset is null;
   procedure Watch (Variable : Address; Bits : Storage_Count) is null;
   procedure Lend (Closure : Address) renames Retain;

   package Retained is
      procedure Add (Object : Address);
      procedure Remove (Object : Address);
   end Retained;

   package body Retained is separate;

   procedure Retain (Object : Address) is
      procedure Add is
      begin
         Retained.Add (Object);
      end Add;
   begin
      if Object /= Null_Address then
         Enter;
         Lock.While_Held (Add'Access);
      end if;
   end Retain;

   procedure Release (Object : Address) is
      procedure Remove is
      begin
         Retained.Remove (Object);
      end Remove;
   begin
      Enter;
      Lock.While_Held (Remove'Access);
   end Release;

   procedure Keep (Object : Address) is
   begin
      Boehm.No_Operation (Object);
   end Keep;

   Recent_Finalisers : size_t := 0;

   procedure Finalise_Later (Object : Address; Action : Finaliser) is
   begin
      Boehm.Register_Finaliser (Object, Action, Null_Address, Null_Address, Null_Address);
      --  A small object may hold something scarce, such as a file, so it hastens a collection.
      Recent_Finalisers := Recent_Finalisers + 1;
      if Recent_Finalisers mod 256 = 0 and then Recent_Finalisers >= Boehm.Memory_Use / 32_768 then
         Recent_Finalisers := 0;
         Collect;
      end if;
   end Finalise_Later;

end Tenon.Memory;
