format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 3.2.6-a the equivalent flat wall
    expect: {b_w: 1400 mm, w: 140 mm, s: 156.57 mm, t_we: 4.4734 mm, A_wc: 184140 mm2, h_we: 131.53 mm}
  - name: 3.2.6 a stated developed length
    given: {wave: asymmetric-trapezoid, developedLength: 154}
    expect: {t_we: 4.4 mm, h_we: 131.6 mm}
  - name: 3.2.6 an asymmetric wave needs one
    given: {wave: asymmetric-trapezoid}
    expect: {t_we: unknown}
  - name: 3.2.6 another wave has no answer
    given: {wave: other, developedLength: 154}
    expect: {h_we: unknown}
  - name: 3.2.7-a an ordinary tube
    expect: {W1/a: {A_cs: 4176 mm2, A_cc: 27824 mm2, xi_c: 1.9321, 3.2.7/least: pass 0.31055 E8, 3.2.7/greatest: pass 0.48302}}
  - name: 3.2.7-b too much steel
    given: {W1/a: {length: 150, thickness: 150, plateThickness: 10, concrete: C30}}
    expect: {W1/a: {A_cs: 5600 mm2, A_cc: 16900 mm2, xi_c: 5.6875, 3.2.7/least: pass 0.10549, 3.2.7/greatest: fail 1.4219}}
  - name: 3.2.7 too little steel
    given: {W1/a: {length: 400, thickness: 400, steel: Q235, concrete: C60}}
    expect: {W1/a: {xi_c: 0.38340, 3.2.7/least: fail}}
  - name: 3.2.7 stated areas of a Q355 tube
    given: {W1/a: {steel: Q355B, steelArea: 4000, concreteArea: 27500}}
    expect: {W1/a: {xi_c: 1.9267}}
  # With square corners this tube has 5600 mm2 of steel and 16900 mm2 of concrete. Rounded, it has 5114 and 16381 at least.
  - name: 3.2.7-rounded the least areas that fit
    given: {W1/a: {length: 150, thickness: 150, plateThickness: 10, concrete: C30, steelArea: 5115, concreteArea: 16382}}
    expect: {W1/a: {areas_fit: true, 3.2.7/greatest: fail 1.33981 no-caution}}
  - name: 3.2.7 steel just below them
    like: 3.2.7-rounded
    given: {W1/a: {steelArea: 5110}}
    expect: {W1/a: {3.2.7/greatest: fail 1.42188 caution}}
  - name: 3.2.7 concrete just below them
    like: 3.2.7-rounded
    given: {W1/a: {concreteArea: 16375}}
    expect: {W1/a: {areas_fit: false}}
  - name: 3.2.7 more steel than the tube has
    given: {W1/a: {length: 400, thickness: 400, steel: Q235, concrete: C60, steelArea: 16000}}
    expect: {W1/a: {3.2.7/least: fail 1.56495 caution}}
  - name: 3.2.7 a little more steel than the tube has
    like: 3.2.7-rounded
    given: {W1/a: {steelArea: 5700}}
    expect: {W1/a: {areas_fit: false}}
