* Every feature of the macro language that TOS/360's assembler has.
         MACRO
&NAME    FACTS &A
         LCLA  &N
         LCLC  &T,&U
&T       SETC  T'&A
&U       SETC  T'&NAME
&N       SETA  N'&A*256+K'&A
&NAME    DC    C'&T&U'
         DC    AL2(&N)
         AIF   (T'&A EQ 'O' OR T'&A EQ 'N' OR T'&A EQ 'U').END
         AIF   (T'&A EQ 'J' OR T'&A EQ 'T' OR T'&A EQ 'M').END
&N       SETA  L'&A
         DC    AL1(&N)
         AIF   (T'&A EQ 'F' OR T'&A EQ 'G' OR T'&A EQ 'H').SCALED
         AIF   (T'&A EQ 'E' OR T'&A EQ 'D' OR T'&A EQ 'K').SCALED
         AIF   (T'&A NE 'P' AND T'&A NE 'Z').END
.SCALED  ANOP
&N       SETA  S'&A*256+I'&A
         DC    AL2(&N)
.END     MEND
         MACRO
         LISTS
.* Operands by position, and their items.
         LCLA  &I,&J
.OPERAND AIF   (&I EQ N'&SYSLIST).DONE
&I       SETA  &I+1
&J       SETA  0
         DC    C'<&SYSLIST(&I)>'
.ITEM    AIF   (&J GE N'&SYSLIST(&I)).OPERAND
&J       SETA  &J+1
         DC    C'&I.-&J=&SYSLIST(&I,&J).'
         AGO   .ITEM
.DONE    MEXIT
         DC    C'NEVER'
         MEND
         MACRO
&L       KEYS  &FIRST,&SECOND,&REG=5,&LIST=(1,2,3),&NONE=,             X
               &TEXT='A, B'
* A comment with &NOTHING in it.
&L       LA    &REG,&LIST(2).(&LIST(3))     A REMARK
         DC    C'&FIRST/&SECOND/&NONE/&&'
         DC    C&TEXT
         MEND
         MACRO
         FACT  &N
         GBLA  &PRODUCT
         LCLA  &LESS
         AIF   (&N GT 1).MORE
&PRODUCT SETA  1
         MEXIT
.MORE    ANOP
&LESS    SETA  &N-1
         FACT  &LESS
&PRODUCT SETA  &PRODUCT*&N
F&SYSNDX DC    F'&PRODUCT'
         DC    A(F&SYSNDX)
         DC    C'&SYSECT&SYSNDX'
         MEND
         MACRO
         TEXTS &P,&OP
         GBLB  &SEEN(4)
         GBLC  &KEPT(3)
         LCLA  &A,&R
         LCLB  &B
         LCLC  &C,&D
         ACTR  50
&C       SETC  '&P'(2,3)'Z'.'&P'(1,1)
&D       SETC  'A''B&&'
&KEPT(2) SETC  '&KEPT(2)'.'&C'(1,1)
         DC    C'&C,&KEPT(2),&KEPT(1).'
&C       SETC  '&D'(3,3)
         DC    C'&C'
&A       SETA  X'10'+B'11'*(C'A'-190)/2-100
         DC    A(&A)
&A       SETA  &A/7+5/0
         DC    A(&A)
&B       SETB  ('9' GT 'A' AND 'Z' LT 'AA' AND NOT &SEEN(3))
&SEEN(3) SETB  1
         DC    B'&B&SEEN(3)&SEEN(1)'
&B       SETB  (&A LT 0 OR &A LE 3 AND (&A NE &A))
         DC    B'&B'
&R       SETA  8
         &OP   1,&R.(2)
         MNOTE *,'ONLY A COMMENT, &P'
         MEND
         GBLA  &PRODUCT
         LCLA  &TURN
         LCLC  &KIND
FIRST    START 0
         USING FIRST,12
         EXTRN OUTSIDE
CALLED   FACTS FULL
         FACTS SIZED
         FACTS HALF
         FACTS SHORT
         FACTS LONG
         FACTS CUT
         FACTS PACKED
         FACTS ZONED
         FACTS CHARS
         FACTS HEX
         FACTS BITS
         FACTS ADDRESS
         FACTS THREE
         FACTS CODE
         FACTS COMMAND
         FACTS (CHARS,HEX)
         FACTS FULL+4
         FACTS FIRST
         FACTS OUTSIDE
         FACTS CALLED
         FACTS FIVE
         FACTS NOWHERE
         FACTS X'1F'
         FACTS 12
         FACTS
         LISTS A,(B,C),,(D,(E,F),G),H(1,2)
         LISTS
A        KEYS  ONE,TWO
         KEYS  ,TWO,NONE=X,        A REMARK                            X
               LIST=(4,8,9),       ANOTHER                             X
               TEXT='IT''S',REG=1
         FACT  5
         DC    F'&PRODUCT'
         TEXTS ABCDE,LA
         TEXTS VWXYZ,IC
.AGAIN   ANOP
&TURN    SETA  &TURN+1
&KIND    SETC  T'PACKED
N&TURN   DC    C'&KIND&TURN'
         AIF   (&TURN LT L'CHARS).AGAIN
         AGO   .OVER
         DC    C'NEVER'
.OVER    DC    A(N3)
FULL     DC    FS4'1.5'
SIZED    DC    FL3'1'
HALF     DC    HE2'3'
SHORT    DC    ES2'1.5'
LONG     DC    DE1'1.5'
CUT      DC    EL3'0.1'
PACKED   DC    P'12.345'
ZONED    DC    ZL6'-1.5'
CHARS    DC    2C'ABC'
HEX      DS    XL7
BITS     DC    B'101'
ADDRESS  DC    2A(*,*)
THREE    DC    4AL1(*-THREE)
CODE     MVC   0(L'*,1),0(2)
         MVC   *+6,CODE
         LA    1,=2A(*)
COMMAND  CCW   2,CHARS,0,6
FIVE     EQU   5
         DC    FS8E-1'-25'
         DC    A(L'*)
         LTORG
SECOND   CSECT
         FACT  2
         END
