format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 6.2.1-a plain ends
    given: {N: 5200, Mx: 1500}
    expect: {A_s: 15536 mm2, A_c: 254460 mm2, d_nx: 572.51 mm, N_u: 9521.1 kN, M_ux: 2356.5 kN*m, alpha_c: 0.51047, 6.2.1-1: pass 0.85775, 6.2.1-2: pass 0.63653, f: 300 MPa, f_c: 19.1 MPa, 6.2.1-1/net: not-applicable assumed}
  - name: 6.2.1-b seismic
    given: {situation: seismic, N: 7000, Mx: 1900}
    expect: {A_s: 15536 mm2, A_c: 254460 mm2, d_nx: 572.51 mm, N_u: 9521.1 kN, M_ux: 2356.5 kN*m, alpha_c: 0.51047, 6.2.1-1: pass 0.90392, 6.2.1-2: pass 0.64501, 6.2.1-1/GB55002: none}
  - name: 6.2.1-c the moment alone fails
    given: {thickness: 130, length: 1300, concrete: C35, N: 600, Mx: 1250}
    expect: {A_s: 11376 mm2, A_c: 157620 mm2, d_nx: 453.51 mm, N_u: 6045.1 kN, M_ux: 1201.7 kN*m, alpha_c: 0.43545, 6.2.1-1: pass 0.68648, 6.2.1-2: fail 1.0402}
  - name: 6.2.1-d strengthened end in tension
    given: {thickness: 200, length: 2600, plateThickness: 6, concrete: C50, N: 12800, Mx: 5700, building: {safetyClass: 1}, compressedEnd: end, strengthenedEnds: [{at: start, plateThickness: 10, length: 250}]}
    expect: {A_s: 33456 mm2, A_c: 486540 mm2, d_nx: 876.6 mm, A_s1: 2672 mm2, d_1: 95.665 mm, N_u: 22016 kN, M_ux: 8446 kN*m, alpha_c: 0.52826, 6.2.1-1: pass 0.98974, 6.2.1-2: pass 0.74236}
  - name: 6.2.1-e strengthened end in compression
    given: {thickness: 200, length: 2600, plateThickness: 6, concrete: C50, N: 12800, Mx: 5700, building: {safetyClass: 1}, compressedEnd: start, strengthenedEnds: [{at: start, plateThickness: 10, length: 250}]}
    expect: {A_s: 33456 mm2, A_c: 486540 mm2, d_nx: 737.71 mm, A_s1: 2672 mm2, d_1: 95.665 mm, N_u: 22016 kN, M_ux: 7821.6 kN*m, alpha_c: 0.52826, 6.2.1-1: fail 1.0177, 6.2.1-2: pass 0.80162}
  - name: 6.2.1 a negative moment compresses the other end
    like: 6.2.1-d
    given: {Mx: -5700}
    expect: {M_ux: 7821.6 kN*m, 6.2.1-1: fail 1.0177 E13}
  - name: 6.2.1 and pulls the first
    like: 6.2.1-e
    given: {Mx: -5700}
    expect: {M_ux: 8446 kN*m}
  - name: 6.2.1 an unknown sign takes the weaker case
    like: 6.2.1-d
    given: {compressedEnd: null}
    expect: {M_ux: 7821.6 kN*m, 6.2.1-1: fail assumed}
  - name: 6.2.1-f both ends strengthened
    given: {situation: seismic, N: 6400, Mx: 2900, strengthenedEnds: [{at: start, plateThickness: 6, length: 200}, {at: end, plateThickness: 6, length: 200}]}
    expect: {A_s: 15536 mm2, A_c: 254460 mm2, d_nx: 572.51 mm, A_s1: 1060 mm2, d_1: 76.743 mm, N_u: 10117 kN, M_ux: 2775.4 kN*m, alpha_c: 0.51047, 6.2.1-1: pass 0.9153, 6.2.1-2: pass 0.83591}
  - name: 6.2.1 of unequal ends the lesser counts
    like: 6.2.1-f
    given: {strengthenedEnds: [{at: start, plateThickness: 10, length: 300}, {at: end, plateThickness: 6, length: 200}]}
    expect: {A_s1: 1060 mm2, M_ux: 2775.4 kN*m}
  - name: 6.2.1 an end no thicker than the wall is plain
    given: {strengthenedEnds: [{at: start, plateThickness: 4, length: 200}]}
    expect: {N_u: 9521.1 kN, M_ux: 2356.5 kN*m}
  - name: 6.2.1 a thinner end
    given: {strengthenedEnds: [{at: start, plateThickness: 3, length: 200}]}
    expect: {6.2.1-1: outside-scope}
  - name: 6.2.1 a heavy compressed end leaves no concrete in compression
    given: {strengthenedEnds: [{at: start, plateThickness: 16, length: 545}]}
    expect: {A_s1: 14400 mm2, ends: plain, M_ux: 2356.5 kN*m}
  - name: 6.2.1 and one just lighter does
    given: {strengthenedEnds: [{at: start, plateThickness: 16, length: 540}]}
    expect: {A_s1: 14280 mm2, ends: compression}
  - name: 6.2.1-g a 400 mm opening
    given: {N: 5600, Mx: 1400, openings: [{id: o, shape: round, width: 400, centre: 900, level: 1400}]}
    expect: {A_s: 15536 mm2, A_c: 254460 mm2, d_nx: 572.51 mm, N_u: 9521.1 kN, M_ux: 2356.5 kN*m, alpha_c: 0.51047, net.N_u: 7833.9 kN, net.M_ux: 2236.6 kN*m, net.alpha_c: 0.48193, 6.2.1-1: pass 0.87899, 6.2.1-2: pass 0.59409, 6.2.1-1/net: fail 1.0391, 6.2.1-2/net: pass 0.62594, A_sn: 12336 mm2, A_cn: 197664 mm2}
  - name: 6.2.1 the net section holds
    like: 6.2.1-g
    given: {N: 4000}
    expect: {6.2.1-1/net: pass 0.83489}
  - name: 6.2.1 the net section fails in bending
    like: 6.2.1-g
    given: {N: 100, Mx: -2300}
    expect: {6.2.1-2: pass 0.97601, 6.2.1-2/net: fail 1.0283}
  - name: 6.2.1 net section by the national factor
    like: 6.2.1-g
    given: {situation: seismic, N: 4000, Mx: 2700}
    expect: {6.2.1-2/net: pass 0.96575, 6.2.1-2/net/GB55002: fail 1.0261}
  - name: 6.2.1 net section in compression by the national factor
    like: 6.2.1-g
    given: {situation: seismic, N: 7000}
    expect: {6.2.1-1/net/GB55002: fail 1.0352}
  - name: 6.2.1 a hole at the edge of the middle third
    like: 6.2.1-g
    given: {N: 4000, W1/o: {centre: 1200}}
    expect: {6.2.1-1/net: pass}
  - name: 6.2.1 a hole towards an end
    like: 6.2.1-g
    given: {N: 4000, W1/o: {centre: 1210}}
    expect: {6.2.1-1/net: outside-scope, 6.2.1-2/net: outside-scope}
  - name: 6.2.1 which still fails if the net section does
    like: 6.2.1-g
    given: {W1/o: {centre: 1400}}
    expect: {6.2.1-1/net: fail 1.0391}
  - name: 6.2.1 two holes on one section
    given: {N: 6000, openings: [{id: a, shape: rectangular, width: 100, height: 200, centre: 390, level: 1000}, {id: b, shape: round, width: 100, centre: 1410, level: 1140}]}
    expect: {l_holes: 200 mm, 6.2.1-1/net: pass}
  - name: 6.2.1 two holes at the two ends
    given: {N: 6000, openings: [{id: a, shape: rectangular, width: 100, height: 200, centre: 370, level: 1000}, {id: b, shape: round, width: 100, centre: 1430, level: 1140}]}
    expect: {6.2.1-1/net: outside-scope}
  - name: 6.2.1 two holes one above the other
    given: {N: 3000, openings: [{id: a, shape: rectangular, width: 100, height: 200, centre: 900, level: 1000}, {id: b, shape: round, width: 100, centre: 900, level: 1150}]}
    expect: {l_holes: 100 mm}
  - name: 6.2.1 holes that cut different depths
    given: {openings: [{id: a, shape: round, width: 100, centre: 900, level: 500}, {id: b, shape: round, width: 300, centre: 900, level: 1500, through: false}]}
    expect: {A_sn: 13136 mm2, A_cn: 240264 mm2}
  - name: 6.2.1 passes here and fails GB 55002
    given: {situation: seismic, N: 7600, Mx: 1900}
    expect: {6.2.1-1: pass 0.95433, 6.2.1-1/GB55002: fail 1.014 must E59}
  - name: 6.2.1 the moment alone fails GB 55002
    given: {situation: seismic, N: 0, Mx: 2900}
    expect: {6.2.1-2: pass 0.98449, 6.2.1-2/GB55002: fail 1.046}
  - name: 6.2.1 vertical earthquake alone
    given: {situation: vertical-seismic, N: 5200, Mx: 1500, building: {safetyClass: 1}}
    expect: {6.2.1-1: pass 0.85775}
  - name: 6.2.1 each combination has its own forces
    given: {forces: [{id: C1, N: 9000, Mx: 0}, {id: C2, situation: persistent, N: 100, Mx: -2300}]}
    expect: {6.2.1-1: pass 0.94527 @C1, 6.2.1-2: pass 0.97601 @C2}
  - name: 6.2.1 tension belongs to 6.2.10
    given: {N: -10}
    expect: {6.2.1-1: not-applicable, 6.2.2-1: not-applicable, 6.2.3: not-applicable}
  - name: 6.2.1 no moment given
    given: {Mx: null}
    expect: {6.2.1-1: needs-data wall.forces.Mx}
  - name: 6.2.1 plate steel
    given: {forming: hot-rolled, N: 5200, Mx: 1500}
    expect: {f: 305 MPa, N_u: 9598.7 kN}
  - name: 6.2.1 an overridden strength
    given: {steelStrength: 250}
    expect: {N_u: 8744.3 kN, 6.2.1-1: pass caution}
  # With 80 mm off each end the limb has N_u = 8703.1 kN, M_ux = 1975.6 kN*m and alpha_c = 0.50859, so it carries 6538 kN beside 1000 kN*m.
  - name: 6.2.1-sleeve a small hole near an end, within the bound
    given: {N: 6500, Mx: 1000, openings: [{id: o, shape: round, width: 80, centre: 300, level: 1000}]}
    expect: {trimmed.N_u: 8703.1 kN, m_trimmed: 0.50618, 6.2.1-1/net: pass E14}
  - name: 6.2.1 just beyond the bound
    like: 6.2.1-sleeve
    given: {N: 6600}
    expect: {6.2.1-1/net: outside-scope}
  - name: 6.2.1 the moment alone is beyond it
    like: 6.2.1-sleeve
    given: {N: 100, Mx: 2000}
    expect: {6.2.1-2/net: outside-scope}
  - name: 6.2.1 the bound takes no credit for strengthened ends
    like: 6.2.1-sleeve
    given: {strengthenedEnds: [{at: start, plateThickness: 8, length: 400}]}
    expect: {trimmed.N_u: 8703.1 kN}
  - name: 6.2.10 the same hole in tension
    like: 6.2.1-sleeve
    given: {N: -2000}
    expect: {6.2.10: pass}
  - name: 6.2.10 and beyond the bound
    like: 6.2.1-sleeve
    given: {N: -2200}
    expect: {6.2.10: outside-scope}
  - name: 6.3.4 the same hole at yield
    like: 6.2.1-sleeve
    given: {situation: design-earthquake, N: 100, Mx: 2250}
    expect: {6.3.4/yield-net: pass}
  - name: 6.2.1 the thickest plate is that of the thicker end
    given: {strengthenedEnds: [{at: start, plateThickness: 6, length: 200}, {at: end, plateThickness: 8, length: 200}]}
    expect: {t_thickest: 8 mm}
