format: 1
from: example-design.yaml
subject: J1
examples:
  - name: 6.11.1 a hogging moment loads the top bolts
    given: {Mx: -360, N: 100, topBolts: 2}
    expect: {N_t: 175 kN}
  - name: 6.11.1 the shank in the shear plane
    given: {boltKind: high-strength-bearing, threadsInShearPlane: false}
    expect: {N_vb: 140.241 kN}
  - name: 6.11.1 grade 8.8
    given: {boltGrade: 8.8}
    expect: {P: 175 kN}
  - name: 6.11.1 formula 6.11.1-3 is not met
    given: {Mx: 580}
    expect: {6.11.1-3: fail}
  - name: 6.11.1 formula 6.11.1-5 is not met
    given: {boltKind: high-strength-bearing, Mx: 700}
    expect: {6.11.1-5: fail}
  - name: 6.11.1 formula 6.11.1-5 is met
    given: {boltKind: high-strength-bearing, situation: seismic, Mx: 850}
    expect: {6.11.1-5: pass caution}
  - name: 6.11.1 formula 6.11.1-6 is not met
    given: {boltKind: high-strength-bearing, V: 3000}
    expect: {6.11.1-6: fail}
  - name: 6.11.1-a resistance of end-plate bolts
    given: {hole: standard, situation: persistent, webDepth: 900 mm, Mx: 520 kN*m, V: 150 kN, bottomBolts: 4, bolts: 10, N: 80}
    expect: {N_t: 134.44 kN, N_v: 15 kN, N_vb: 81 kN, N_tb: 180 kN, 6.11.1-3: pass 0.9321, P: 225 kN, mu: 0.4}
  - name: 6.11.1-b resistance of end-plate bolts
    given: {threadsInShearPlane: true, situation: seismic, webDepth: 700 mm, boltDiameter: 20 mm, plateThickness: 22 mm, Mx: 400 kN*m,
      V: 260 kN, bottomBolts: 4, bolts: 8, N: -60, boltKind: high-strength-bearing}
    expect: {N_t: 150.36 kN, N_v: 32.5 kN, N_vb: 75.95 kN, N_tb: 122.5 kN, N_cb: 259.6 kN, 6.11.1-5: pass 0.97489, 6.11.1-6: pass 0.11267}
  - name: 6.11.2 formula 6.11.2-1 is met
    given: {N: 0, Mx: 360, plate: extended, V: 0, plateThickness: 25}
    expect: {6.11.2-1: pass 0.806751}
  - name: 6.11.2 formula 6.11.2-1 is not met
    given: {N: 0, Mx: 360, plate: extended, V: 0, plateThickness: 18}
    expect: {6.11.2-1: fail}
  - name: 6.11.2 formula 6.11.2-1 is met (2)
    given: {N: 0, Mx: 360, plate: extended, plateThickness: 25}
    expect: {6.11.2-1: pass caution}
  - name: 6.11.2 formula 6.11.2-1 is met (3)
    given: {N: 0, Mx: 360, plate: extended, plateThickness: 28}
    expect: {6.11.2-1: pass no-caution}
  - name: 6.11.2 formula 6.11.2-2 is met
    given: {N: 0, Mx: 360, plate: extended-ribbed, boltToRib: 60, plateThickness: 25}
    expect: {6.11.2-2: pass 0.612772}
  - name: 6.11.2 formula 6.11.2-2 is not met
    given: {N: 0, Mx: 360, plate: extended-ribbed, boltToRib: 60, plateThickness: 14}
    expect: {6.11.2-2: fail}
  - name: 6.11.2 formula 6.11.2-2 is met (2)
    given: {N: 0, Mx: 360, plate: extended-ribbed, boltToRib: 60, plateThickness: 18}
    expect: {6.11.2-2: pass caution}
  - name: 6.11.2 formula 6.11.2-3 is met
    given: {N: 0, Mx: 360, plate: extended, V: 0, plateThickness: 25}
    expect: {6.11.2-3: pass 0.879803}
  - name: 6.11.2 formula 6.11.2-3 is not met
    given: {N: 0, Mx: 360, plate: extended, V: 0, plateThickness: 20}
    expect: {6.11.2-3: fail}
  - name: 6.11.2 formula 6.11.2-3 is met (2)
    given: {N: 0, Mx: 360, plate: extended, plateThickness: 25}
    expect: {6.11.2-3: pass caution}
  - name: 6.11.2 formula 6.11.2-4 is met
    given: {N: -800, Mx: 0, plate: extended, plateThickness: 25}
    expect: {6.11.2-4: pass 0.90531}
  - name: 6.11.2 formula 6.11.2-4 is not met
    given: {N: -800, Mx: 0, plate: extended, plateThickness: 20}
    expect: {6.11.2-4: fail}
  - name: 6.11.2 formula 6.11.2-4 is met (2)
    given: {N: -400, Mx: 170, plate: extended, plateThickness: 25}
    expect: {6.11.2-4: pass caution}
  - name: 6.11.2 formula 6.11.2-5 is met
    given: {N: 0, Mx: 180, plate: flush, V: 0, plateThickness: 25}
    expect: {6.11.2-5: pass 0.90531}
  - name: 6.11.2 formula 6.11.2-5 is not met
    given: {N: 0, Mx: 180, plate: flush, V: 0, plateThickness: 20}
    expect: {6.11.2-5: fail}
  - name: 6.11.2 formula 6.11.2-5 is met (2)
    given: {N: 0, Mx: 180, plate: flush, plateThickness: 25}
    expect: {6.11.2-5: pass caution}
  - name: 6.11.2 formula 6.11.2-6 is met
    given: {N: -400, Mx: 0, plate: flush, plateThickness: 25}
    expect: {6.11.2-6: pass 0.931556}
  - name: 6.11.2 formula 6.11.2-6 is not met
    given: {N: -400, Mx: 0, plate: flush, plateThickness: 20}
    expect: {6.11.2-6: fail}
  - name: 6.11.2 formula 6.11.2-6 is met (2)
    given: {N: -400, Mx: 0, plate: flush, plateThickness: 25}
    expect: {6.11.2-6: pass caution}
  - name: 6.11.2 a plate extended at the bottom only is flush in hogging
    given: {N: 0, Mx: -180, plate: extended, topBolts: 2}
    expect: {6.11.2-5: pass 0.90531, 6.11.2-3: not-applicable, 6.11.2-1: not-applicable}
  - name: 6.11.2 and extended in sagging
    given: {N: 0, Mx: 360, plate: extended, topBolts: 2}
    expect: {6.11.2-5: not-applicable}
  - name: 6.11.2 and flush when both flanges pull
    given: {N: -400, Mx: 0, plate: extended, topBolts: 2}
    expect: {6.11.2-6: pass, 6.11.2-1: pass}
  - name: 6.11.2-a calculated thickness of end plates
    given: {plateThickness: 25 mm, steel: Q345B, situation: persistent, boltToFlange: 50 mm, plateWidth: 250 mm, webDepth: 900 mm, N: 0,
      Mx: 486}
    expect: {t_1: 23.434 mm, t_3: 25.556 mm, 6.11.2-3: fail 1.0222, N_t: 135 kN}
  - name: 6.11.2-b calculated thickness of end plates
    given: {plateThickness: 25 mm, steel: Q345B, situation: persistent, boltToFlange: 50 mm, plateWidth: 220 mm, webDepth: 600 mm,
      plate: flush, N: -440, Mx: 0, topBolts: 2, bottomBolts: 2}
    expect: {t_6: 26.038 mm, 6.11.2-6: fail 1.0415, N_t: 110 kN}
  - name: 6.11.1 a flush plate has one pair of bolts at a flange
    given: {N: 0, Mx: 360, plate: flush, V: 0}
    expect: {N_t: 200 kN, 6.11.1-3: fail 1.11111, 6.11.2-5: fail 1.28030}
  - name: 6.11.1 and one pair at the top flange
    given: {N: 0, Mx: -360, plate: flush}
    expect: {N_t: 200 kN}
  - name: 6.11.1 a third bolt does not count
    given: {N: 0, Mx: 360, bottomBolts: 3}
    expect: {N_t: 200 kN}
  - name: 6.11.1 four bolts at the top flange
    given: {N: 0, Mx: -360}
    expect: {N_t: 100 kN}
  - name: 6.11.1 a stated slip factor
    given: {slipFactor: 0.5, surface: null}
    expect: {N_vb: 101.25 kN, 6.11.1-3: pass caution}
  - name: 6.11.1 a slip factor beyond that of the surface
    subject: J1
    given: {slipFactor: 0.5}
    expect: {N_vb: 81 kN}
  - name: 6.11.1 a joint deeper than its member
    subject: J1
    given: {webDepth: 1200}
    expect: {h_w: 1000 mm}
  - name: 6.11.1 the depth at the joint would decide
    subject: J1
    given: {webDepth: null, B1: {smallEndWebDepth: 500}, plateThickness: 26}
    expect: {6.11.1-3: needs-data, 6.11.2-1: needs-data, 6.11.2-3: needs-data}
  - name: 6.11.1 and for bearing-type bolts
    subject: J1
    given: {webDepth: null, B1: {smallEndWebDepth: 500}, boltKind: high-strength-bearing}
    expect: {6.11.1-5: needs-data}
  - name: 6.11.2 and for a ribbed plate
    subject: J1
    given: {webDepth: null, B1: {smallEndWebDepth: 500}, plate: extended-ribbed, boltToRib: 50, plateThickness: 20}
    expect: {6.11.2-2: needs-data}
  - name: 6.11.2 and for a flush plate
    subject: J1
    given: {webDepth: null, B1: {smallEndWebDepth: 500}, plate: flush, plateThickness: 40}
    expect: {6.11.2-5: needs-data}
  # 1150 kN is 115 kN a bolt, against 109.4 kN at the thread and 140.2 kN at the shank.
  - name: 6.11.1 the place of the threads would decide
    subject: J1
    given: {boltKind: high-strength-bearing, Mx: 0, V: 1150}
    expect: {6.11.1-5: needs-data}
  - name: 6.11.2 stated strengths better than the grade
    subject: J1
    given: {boltKind: high-strength-bearing, f: 400, fcb: 800}
    expect: {f: 295 MPa, N_cb: 354 kN}
  # A bolt resists 180 kN, and takes 189 kN of 378 kN*m over 500 mm, or of 756 kN*m over 1000 mm.
  - name: 6.11.1 just beyond the small end
    subject: J1
    given: {webDepth: null, B1: {smallEndWebDepth: 500}, N: 0, V: 0, Mx: 378}
    expect: {6.11.1-3: needs-data}
  - name: 6.11.1 just beyond the large end
    subject: J1
    given: {webDepth: null, B1: {smallEndWebDepth: 500}, N: 0, V: 0, Mx: 756}
    expect: {6.11.1-3: fail}
  - name: 6.11.1 bearing-type bolts just beyond the small end
    subject: J1
    given: {webDepth: null, B1: {smallEndWebDepth: 500}, boltKind: high-strength-bearing, N: 0, V: 0, Mx: 370}
    expect: {6.11.1-5: needs-data}
  - name: 6.11.1 and just beyond the large end
    subject: J1
    given: {webDepth: null, B1: {smallEndWebDepth: 500}, boltKind: high-strength-bearing, N: 0, V: 0, Mx: 740}
    expect: {6.11.1-5: fail}
  - name: 6.11.2 both flanges pulled, and the depth would decide
    subject: J1
    given: {webDepth: null, B1: {smallEndWebDepth: 500}, N: -800, Mx: 150, plateThickness: 27}
    expect: {6.11.2-4: needs-data}
  - name: 6.11.2 the same on a flush plate
    subject: J1
    given: {webDepth: null, B1: {smallEndWebDepth: 500}, plate: flush, N: -800, Mx: 150, plateThickness: 42}
    expect: {6.11.2-6: needs-data}
