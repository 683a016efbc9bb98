# The bit numbers that section 7 prints under the box of every instruction. The scan has cut them into pieces.
version: 1
labelled_by: model
claims:
  - name: the bit numbers of the boxes
    about: Load A, with its fields put in place by those numbers.
    with: running
    prepare: |
      let register: u4 = any();
      let index: u4 = between(1, 11);
      let place: u16 = between(0o1000, 0o177777);
      let mut code: u36 = 0;
      code[35..=30] = 0o10;
      code[29..=26] = 1;
      code[25..=22] = register;
      code[21..=18] = index;
      code[17] = true;
      code[16] = true;
      code[15..=0] = place;
      X[index] = 0o000003000020;
      mem[place as u18 + 0o20] = 0o777;
      mem[0o777] = any();
    do: execute(code);
    then: ["A[register] == mem[0o777][17..=0] as word", "X[index] == 0o000003000023"]
    at: >-
      4701@5s98rpm 4707@0watr8t 4714@k7jdqax 4755@eeq9tqz 4765@zr3dh5z 4789@s0jq8py 4816@xfheym7 4822@0watr8t 4846@s0jq8py
      4884@4r8q49a 4888@0watr8t 4912@s0jq8py 4940@5taah94 4944@0watr8t 4968@s0jq8py 5000@gdg0mnm 5006@0watr8t 5030@s0jq8py
      5060@agkmtfg 5066@0watr8t 5075@nrx8w2z 5131@cx9hwj8 5137@0watr8t 5164@s0jq8py 5226@kxj3z5h 5232@0watr8t 5249@s0jq8py
      5273@h0fhrvb 5278@r2p5702 5322@rq7ntvt 5328@0watr8t 5337@bmr84kz 5421@czashme 5425@hjjqvfb 5437@bmr84kz 5482@4r8q49a
      5490@dkm4qxg 5522@ssnw3wc 5526@4agf4bg 5543@s0jq8py 5564@8c160am 5594@s0jq8py 5626@9fg20vy 5632@0watr8t 5658@s0jq8py
      5687@b5dm5xb 5715@s0jq8py 5741@w15hke1 5747@0watr8t 5771@s0jq8py 5996@nz4m9j3 6027@7ftq85d 6113@5w0h23q 6117@3m3kymp
      6138@s0jq8py 6168@xqq45n2 6191@s0jq8py 6306@ekwke26 6312@3tn7kxd 6399@5pe3qcm 6422@s0jq8py 6491@h2ag7z0 6514@s0jq8py
      6567@ngesr0c 6577@fk1dyc8 6621@1dwwshk 6629@zacszf3 6645@bmr84kz 6698@p212rfy 6708@b0mc99g 6712@26ra82m 6731@s0jq8py
      6776@kr5hfm8 6780@df8hgxm 6799@s0jq8py 6850@1dwwshk 6860@2wrhb0k 6864@amr7ha6 6883@s0jq8py 6938@23x4v5q 6942@gav3x8v
      6991@tchy8w5 7010@s0jq8py 7053@q697kr1 7063@7dwemcc 7077@7gvxn46 7117@eqk6wwn 7123@0watr8t 7132@nrx8w2z 7208@7vhsqx1
      7232@s0jq8py 7251@j39r9zj 7265@f4hk719 7285@j39r9zj 7313@s0jq8py 7330@cbzgc86 7340@z9an3hm 7366@s0jq8py 7470@2qkph1g
      7476@34jf1w7 7593@j39r9zj 7619@s0jq8py 7643@xfheym7 7664@j28w5yj 7750@9pt1hwh 7756@0watr8t 7772@bmr84kz 7798@k2r3cs8
      7826@s0jq8py 7850@4r8q49a 7856@0watr8t 7875@s0jq8py 7925@gx90pvc 7949@8ns0jy0 8036@7yedvc9 8062@4yp86rf 8083@d44fs1d
      8089@0watr8t 8098@zzby29v 8157@q9hak2h 8181@8ns0jy0 8272@h5t4scg 8276@4eev61w 8295@s0jq8py 8342@vxmnyvz 8386@m402qck
      8513@me91cg8 8539@4yp86rf 8565@19skeja 8628@7ykrnk9 8652@s0jq8py 8674@43rn1ed 8678@0watr8t 8694@bmr84kz 8736@4zzbnq1
      8747@bmr84kz 8833@et5ck8k 8839@p820j79 8853@98ck7tw 8939@gfj0prc 8945@n2zea71 8990@6zwbjqr 9000@34rdgpa 9009@1fpfqay
      9075@0t4gvv1 9079@0watr8t 9095@bmr84kz 9204@0cwss4m 9244@fb1jdxs 9303@c5879j7 9313@bmr84kz 9372@qp7n6f8 9382@bmr84kz
      9432@m17e6ae 9483@vh7qjvg 9493@bmr84kz 9535@j39r9zj 9547@bmr84kz 9590@4ed7qxw 9636@4r8q49a 9642@0watr8t 9666@4yp86rf
      9705@y96cngv 9711@0watr8t 9737@8ns0jy0 9904@wat90g5 9914@697dsjc 9937@4ed7qxw 10009@sca970j 10019@bmr84kz 10073@hwgrynw
      10081@dkm4qxg 10100@vszy17r 10110@yff0csn 10119@zzby29v 10169@mz5bs73 10193@8ns0jy0 10213@k68ve3f 10225@bmr84kz 10298@1e5r8b3
      10302@2mxzg3q 10335@0szfy79 10347@9g66nq6 10359@bmr84kz 10401@223mhzm 10411@5qgjg6x 10421@bmr84kz 10460@dn9dhpw 10464@0watr8t
      10474@bmr84kz 10514@9b8d6a9 10530@5qgjg6x 10540@bmr84kz 10578@9wbx2vp 10594@1wztx3r 10604@bmr84kz 10654@heqk13y 10668@bmr84kz
      10712@2m4wvhr 10728@5qgjg6x 10737@bmr84kz 10779@4z8cq9z 10793@5qgjg6x 10805@bmr84kz 10854@x7k399y 10903@3fyxxh9 10915@bmr84kz
      10960@c89mdq0 10972@bmr84kz 11013@7cvaxv1 11019@0watr8t 11030@bmr84kz 11068@se80kqe 11074@0watr8t 11083@bmr84kz 11133@6f99qx0
      11149@mzgt69g 11190@8wg7330 11196@0watr8t 11205@bmr84kz 11249@9g48et4 11255@0watr8t 11262@bmr84kz 11299@v1yzdwc 11305@0watr8t
      11314@bmr84kz 11360@dfed09y 11370@n6r4r4h 11374@szwd8ve 11381@1vreppt 11427@kcha7tw 11438@mzgt69g 11485@877a0gp 11495@z949dp7
      11499@pch85dx 11506@bmr84kz 11567@rx121fc 11581@q9j7dx1 11585@wsfzjjj 11631@q4pk5ar 11644@bmr84kz 11693@pn29c5x 11708@zxg3rda
      11752@8ha94da 11801@1gna77q 11812@bmr84kz 11851@k87jks7 11857@0watr8t 11866@bmr84kz 11967@60pgvs8 11995@s0jq8py 12021@f4s2n21
      12025@0watr8t 12034@nrx8w2z 12078@yfp9z81 12093@7pw5qq5 12188@h003hq3 12252@8azx5y0 12278@s0jq8py 12303@j39r9zj 12329@8ns0jy0
      12345@4n8n4x0 12363@bmr84kz 12458@s7502yh 12479@s0jq8py 12580@xrswkec 12592@dvs60cg 12618@s0jq8py 12672@frey4dr 12698@s0jq8py
      12743@gqhkvr5 12769@10cejr0 12777@f1s6eav 12786@dgdtk6w 12801@mzgt69g 12883@h2s1n8t 12894@m1b31xc 12934@1kf5ayz 12940@0watr8t
      12964@s0jq8py 13012@spntmye 13030@bmr84kz 13064@khedqa7 13075@xa4xb17
