format: 1
from: example-design.yaml
subject: G1/seat
examples:
  - name: 6.5.1 a tapered beam
    subject: G1/wheel
    given: {G1: {smallEndWebDepth: 600}}
    expect: {h_P: 600 mm}
  - name: 6.5.1 is met
    subject: G1/wheel
    given: {G1: {wave: trapezoidal}, bearingResistance: 300, P: 150}
    expect: {6.5.1: pass 0.5}
  - name: 6.5.1 wheel lacks data
    subject: G1
    given: {loadPoints: null}
    expect: {6.5.1/wheel: needs-data}
  - name: 6.5.1 wheel is silent
    subject: G1
    expect: {6.5.1/wheel: none}
  - name: 6.5.1-a bearing of the web
    subject: G1/wheel
    given: {G1: {wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm, webThickness: 3 mm, flangeThickness: 12 mm, steel: Q345B},
      situation: persistent, effectiveWidth: 250 mm, P: 220 kN}
    expect: {W_ef: 6000 mm3, sigma_c: 341.61 MPa, 6.5.1: fail 1.12}
  - name: 6.5.2 is met
    subject: G1/wheel
    given: {Mx: 470, P: 100}
    expect: {6.5.2: pass}
  - name: 6.5.2 is met (2)
    subject: G1/wheel
    given: {situation: seismic, Mx: 800, P: 170}
    expect: {6.5.2: pass caution}
  - name: 6.5.2 the weaker web sets the strength
    subject: G1/wheel
    given: {G1: {webSteel: Q235B}}
    expect: {f_min: 215 MPa}
  - name: 6.5.2-a bearing with bending
    subject: G1/wheel
    given: {G1: {flangeWidth: 300 mm, flangeThickness: 16 mm, webDepth: 1000 mm, webThickness: 4 mm, steel: Q345B, wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm},
      situation: persistent, effectiveWidth: 300 mm, bearingLength: 50 mm, P: 330 kN, Mx: 732 kN*m}
    expect: {W_ef: 12800 mm3, sigma_c: 283.83 MPa, 6.5.1: pass 0.9306, r_M: 0.5, 6.5.2: not-applicable}
  - name: 6.5.2-b bearing with bending
    subject: G1/wheel
    given: {G1: {flangeWidth: 300 mm, flangeThickness: 16 mm, webDepth: 1000 mm, webThickness: 4 mm, steel: Q345B, wave: sinusoidal, waveDepth: 45 mm, waveLength: 150 mm},
      situation: persistent, effectiveWidth: 300 mm, bearingLength: 50 mm, P: 280 kN, Mx: 1150 kN*m}
    expect: {W_ef: 12800 mm3, sigma_c: 240.83 MPa, 6.5.1: pass 0.7896, r_M: 0.78552, 6.5.2: fail 1.0501}
  - name: 6.5.3 strut is not met
    given: {P: 900}
    expect: {6.5.3/strut: fail}
  - name: 6.5.3 web-weld is met
    given: {P: 500, webWeldSize: 4}
    expect: {6.5.3/web-weld: pass 0.225014}
  - name: 6.5.3 web-weld is not met
    given: {P: 2300, webWeldSize: 4}
    expect: {6.5.3/web-weld: fail}
  - name: 6.5.3 a Q235 web at a beam end
    given: {G1: {webSteel: Q235B}}
    expect: {f_fw: 160 MPa, f_s: 215 MPa, b_web: 45 mm}
  - name: 6.5.3 end-bearing is met
    given: {P: 640}
    expect: {6.5.3/end-bearing: pass 1}
  - name: 6.5.3 end-bearing is not met
    given: {P: 650}
    expect: {6.5.3/end-bearing: fail}
  - name: 6.5.3 end-weld is met
    given: {stiffenerEnd: welded, endWeldSize: 8, endWeldLength: 300, P: 336}
    expect: {6.5.3/end-weld: pass 1}
  - name: 6.5.3 end-weld is not met
    given: {stiffenerEnd: welded, endWeldSize: 8, endWeldLength: 300, P: 340}
    expect: {6.5.3/end-weld: fail}
  - name: 6.5.3 end-weld is met (2)
    subject: B1
    given: {loadPoints: [{id: seat, place: support, stiffened: true, stiffenerEnd: welded, endWeldSize: 8, endWeldLength: 300,
      forces: [{id: C1, situation: persistent, P: 409.92}]}]}
    expect: {B1/seat: {6.5.3/end-weld: pass 1}}
  - name: 6.5.3 end-weld is not met (2)
    subject: B1
    given: {loadPoints: [{id: seat, place: support, stiffened: true, stiffenerEnd: welded, endWeldSize: 8, endWeldLength: 300,
      forces: [{id: C1, situation: persistent, P: 415}]}]}
    expect: {B1/seat: {6.5.3/end-weld: fail}}
  - name: 6.5.3-a bearing stiffeners
    given: {G1: {webDepth: 1200 mm, webThickness: 3 mm, steel: Q345B}, stiffenerWidth: 100 mm, stiffenerThickness: 10 mm,
      situation: persistent, P: 560 kN, contactArea: 1600 mm2, webSides: 2, curve: c}
    expect: {A_s: 2252.8 mm2, lambda_st: 21.572, phi_st: 0.9268, 6.5.3/strut: pass 0.87937, 6.5.3/end-bearing: pass 0.875}
  - name: 6.5.1 a wheel also runs between the stiffeners
    subject: G1
    given: {G1/wheel: {stiffened: true}}
    expect: {6.5.1/wheel: needs-data}
  # Two 100 x 10 stiffeners and the web between them have 2030 mm2: 900 kN gives 443 MPa.
  - name: 6.5.3 more contact than the stiffeners have
    subject: G1/seat
    given: {contactArea: 3000, P: 900}
    expect: {6.5.3/end-bearing: fail 1.10837 caution}
  - name: 6.5.3 a diaphragm in a box
    subject: G1/seat
    given: {G1: {section: box}, contactArea: 3000, P: 900}
    expect: {6.5.3/end-bearing: pass 0.9}
  - name: 6.5.3 stiffeners wider than the box
    subject: G1/seat
    given: {G1: {section: box}, stiffenerWidth: 130, contactArea: 3000, P: 900}
    expect: {6.5.3/end-bearing: pass 0.855513}
  # 200 kN on 400 mm of 6 mm fillet is 119.05 MPa.
  - name: 6.5.3 more end weld than the stiffeners have
    subject: G1/seat
    given: {stiffenerEnd: welded, endWeldSize: 6, endWeldLength: 1000}
    expect: {6.5.3/end-weld: pass 0.595238}
  - name: 6.5.3 stated strengths better than the grade
    subject: G1/seat
    given: {stiffenerF: 400, fce: 600, weldStrength: 300, G1: {steel: Q235B, webSteel: Q345B}}
    expect: {f_s: 215 MPa, f_ce: 320 MPa, f_fw: 160 MPa}
  - name: 6.5.3 curve a counts as b
    subject: G1/seat
    given: {curve: a}
    expect: {6.5.3/strut: pass caution}
  - name: 6.5.3 web on the other side would decide
    subject: G1/seat
    given: {P: 640}
    expect: {6.5.3/strut: needs-data}
  - name: 6.5.3 the depth at the stiffener would decide
    subject: G1/seat
    given: {G1: {smallEndWebDepth: 300}, webWeldSize: 3, P: 700}
    expect: {6.5.3/web-weld: needs-data}
  - name: 6.5.1 an effective width beyond the flange
    subject: G1/wheel
    given: {effectiveWidth: 400}
    expect: {W_ef: 6000 mm3}
  - name: 6.5.1 a depth beyond the large end
    subject: G1/wheel
    given: {G1: {smallEndWebDepth: 600}, webDepth: 1200}
    expect: {h_P: 1000 mm}
  - name: 6.5.1 the bearing length would decide
    subject: G1/wheel
    given: {place: point-load, P: 170, Mx: 600}
    expect: {6.5.1: needs-data, 6.5.2: needs-data}
  - name: 6.5.2 the depth at the wheel would decide
    subject: G1/wheel
    given: {G1: {smallEndWebDepth: 500}, Mx: 600}
    expect: {6.5.2: needs-data}
  - name: 6.5.2 no depth could save it
    subject: G1/wheel
    given: {G1: {smallEndWebDepth: 500}, Mx: 950}
    expect: {6.5.2: fail}
  # The wheel gives 155.6 MPa, and the moment 320 MPa at 500 mm: 4% over 457.5 MPa.
  - name: 6.5.2 just beyond the small end
    subject: G1/wheel
    given: {G1: {smallEndWebDepth: 500}, Mx: 480}
    expect: {6.5.2: needs-data}
  - name: 6.5.2 just beyond with no bearing length
    subject: G1/wheel
    given: {place: point-load, Mx: 820}
    expect: {6.5.2: needs-data}
  - name: 6.5.3 the buckling curve would decide
    subject: G1/seat
    given: {P: 657, webSides: 2}
    expect: {6.5.3/strut: needs-data}
  - name: 6.5.3 the stated curve decides
    subject: G1/seat
    given: {P: 657, webSides: 2, curve: c}
    expect: {6.5.3/strut: fail}
  - name: 6.5.3 neither curve saves web on one side
    subject: G1/seat
    given: {P: 650, webSides: 1}
    expect: {6.5.3/strut: fail}
