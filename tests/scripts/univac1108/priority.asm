. Raises an I/O interrupt of every kind while they are locked out, and then lets them in.
. Channels 1 and 8 are in ESI mode.
          AXR$
          ORG     02000                    . the access control words of channel 8
          +       1,LETTER
          +       1,KEY
          ORG     04000
START     PAIJ    $+1
          LFCM    7,NONE
          LOCM    7,NONE
          LICM    7,NONE
          LICM    6,NONE
          LFC     15,(1,UNKNOWN)
          LFC     14,(1,UNKNOWN)
          LFC     5,(1,UNKNOWN)
          LFC     1,(1,LINES)              . it has no tape
          LICM    8,0
          LOCM    8,0
          LFC     8,(2,LINES)
          SZ      R0
IDLE      J       $
ALL       AAIJ    IDLE
MASKED    PACI
          AAIJ    IDLE
UNMASKED  AACI
          J       IDLE
NONE      +       0
UNKNOWN   +       0670000000000
LINES     +       001
          +       011
LETTER    +       0101
KEY       +       0
          END     START
