structure PosixTTY : POSIX_TTY =
struct
  open SystemError PrimPosixTerminal

  type pid = int
  type file_desc = Descriptor.t

  structure V =
  struct
    open PrimPosixTerminal

    type cc = string

    fun update (characters, changes) =
      let fun change ((index, character), text) = CharVector.update (text, index, character)
      in foldl change characters changes
      end

    fun cc settings = update (CharVector.tabulate (nccs, fn _ => #"\000"), settings)

    val sub = CharVector.sub
  end

  (* Systems add flags of their own, which must survive from getattr to setattr. *)
  structure Modes =
  struct
    structure Sets = BitFlags (val known = [0wxFFFFFFFF : word64])
    open PrimPosixTerminal Sets
  end

  structure I = Modes
  structure O = Modes
  structure C = Modes
  structure L = Modes

  type speed = word64

  val compareSpeed = Word64.compare

  fun speedToWord speed = speed
  fun wordToSpeed bits = bits

  type termios =
    { iflag : I.flags, oflag : O.flags, cflag : C.flags, lflag : L.flags
    , cc : V.cc, ispeed : speed, ospeed : speed }

  fun termios (settings : termios) = settings
  fun fieldsOf (settings : termios) = settings
  fun getiflag (settings : termios) = #iflag settings
  fun getoflag (settings : termios) = #oflag settings
  fun getcflag (settings : termios) = #cflag settings
  fun getlflag (settings : termios) = #lflag settings
  fun getcc (settings : termios) = #cc settings

  structure CF =
  struct
    fun getispeed (settings : termios) = #ispeed settings
    fun getospeed (settings : termios) = #ospeed settings

    fun withSpeeds ({iflag, oflag, cflag, lflag, cc, ...} : termios, ispeed, ospeed) =
      { iflag = iflag, oflag = oflag, cflag = cflag, lflag = lflag
      , cc = cc, ispeed = ispeed, ospeed = ospeed }

    fun setispeed (settings, speed) = withSpeeds (settings, speed, getospeed settings)
    fun setospeed (settings, speed) = withSpeeds (settings, getispeed settings, speed)
  end

  structure TC =
  struct
    open PrimPosixTerminal

    type set_action = int
    type flow_action = int
    type queue_sel = int

    val number = Descriptor.toInt

    fun getattr terminal =
      let
        val characters = CharArray.array (nccs, #"\000")
        val (status, iflag, oflag, cflag, lflag, ispeed, ospeed) =
          tcgetattr (number terminal, characters)
      in
        check status;
        { iflag = iflag, oflag = oflag, cflag = cflag, lflag = lflag
        , cc = CharArray.vector characters, ispeed = ispeed, ospeed = ospeed }
      end

    fun waiting call = ignore (restarting call)

    fun setattr (terminal, action, {iflag, oflag, cflag, lflag, cc, ispeed, ospeed} : termios) =
      waiting (fn () =>
        tcsetattr (number terminal, action, iflag, oflag, cflag, lflag, cc, ispeed, ospeed))

    fun sendbreak (terminal, duration) = waiting (fn () => tcsendbreak (number terminal, duration))
    fun drain terminal = waiting (fn () => tcdrain (number terminal))
    fun flush (terminal, queue) = check (tcflush (number terminal, queue))
    fun flow (terminal, action) = check (tcflow (number terminal, action))
    fun getpgrp terminal = checked (tcgetpgrp (number terminal))
    fun setpgrp (terminal, group) = check (tcsetpgrp (number terminal, group))
  end
end
