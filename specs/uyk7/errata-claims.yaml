# yaml-language-server: $schema=../spec.schema.json
# The claims in manual/ that fail because the manual contradicts itself there. errata.yaml has the readings.
errata:
  - subject: The sense of ASR bit 0 in the sentences on limits
    manual: The jumps on limits have the bit clear for outside limits.
    reading: It is set for outside limits.
    reason: Table 5, the card and Compare Limits, Register say so.
    explains:
      - {of: jump outside limits, aspect: claim,
         manual: "P == old(if !ASR[0] { destination } else { P })",
         spec: "P == old(if ASR[0] { destination } else { P })"}
      - {of: jump within limits, aspect: claim,
         manual: "P == old(if ASR[0] { destination } else { P })",
         spec: "P == old(if !ASR[0] { destination } else { P })"}
  - subject: The extension of a literal
    manual: Control Section Adders extends it with zeros.
    reading: Its sign is extended.
    reason: Table 8 and the card say so.
    explains:
      - {of: a literal is extended with zeros, aspect: claim,
         manual: "A[a] == indexed(cat(s, y), b) as word",
         spec: "A[a] == indexed(cat(s, y), b).signed() as word"}
  - subject: The card denies Replace Exclusive OR a character
    manual: Its CA column has an N.
    reading: It can address a character.
    reason: Exclusive OR and the six other logical replace instructions can.
    explains:
      - {of: character addressing on the card, aspect: claim, when: marked=N name=RXOR,
         manual: "(mem[0o2100][24..=20] == 0) == false",
         spec: "mem[0o2100][24..=20] == 0"}
  - subject: Digits lost or misread in the status codes
    manual: >-
      Table 10 has three module bits in the processor's memory resume codes, and ends IOC-CP in 1111.
      The card ends the illegal chain instruction in 011F.
    reading: Four bits, 1011 and 01FF.
    reason: The other table has each of them so. There are 16 modules, 1111 is an input monitor, and FF has two bits.
    explains:
      - {of: status codes, aspect: claim,
         manual: "cat(class_entered(), status_code()) == cat(1 as u3, 0u10, 0u2, M[2..=0] as u4, false, false, 0u2)",
         spec: "cat(class_entered(), status_code()) == cat(1 as u3, 0u10, 0u2, M, false, false, 0u2)"}
      - {of: status codes, aspect: claim,
         manual: "cat(class_entered(), status_code()) == cat(1 as u3, 0u10, 0u2, M[2..=0] as u4, false, false, 2u2)",
         spec: "cat(class_entered(), status_code()) == cat(1 as u3, 0u10, 0u2, M, false, false, 2u2)"}
      - {of: status codes, aspect: claim, when: cause=IOC-CP Interrupt class=III controller=K K first=1 function=1 1 middle=0 0 0 0 second=1,
         manual: "cat(class_entered(), status_code()) == cat(3 as u3, 0u10, K, 0u4, true, true, 3u2)",
         spec: "cat(class_entered(), status_code()) == cat(3 as u3, 0u10, K, 0u4, true, false, 3u2)"}
      - {of: status codes, aspect: claim,
         manual: "cat(class_entered(), status_code()) == cat(3 as u3, 0u10, K, C, false, true, cat(true, FF[0]))",
         spec: "cat(class_entered(), status_code()) == cat(3 as u3, 0u10, K, C, false, true, FF)"}
