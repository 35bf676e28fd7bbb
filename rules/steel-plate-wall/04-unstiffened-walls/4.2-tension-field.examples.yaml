format: 1
from: example-design.yaml
subject: U1
examples:
  - name: 4.2.2 the boundary members of both vertical edges (columns), no finding
    expect: {4.2.2/columns: none}
  - name: 4.2.2 the beam under the wall (bottomBeam, or otherWall of the beam below), no finding
    given: {standsOn: foundation}
    expect: {4.2.2/beams: none}
  - name: 4.2.2 the beam under the wall (bottomBeam, or otherWall of the beam below), lacks data
    given: {storey: 2}
    expect: {4.2.2/beams: needs-data}
  - name: 4.2.2 the beam under the wall (bottomBeam, or otherWall of the beam below), no finding (2)
    given: {storey: 2, U0: {type: unstiffened-wall, storey: 1, topBeam: {otherWall: U1}}}
    expect: {4.2.2/beams: none}
  - name: 4.2.2 column stiffness for a full tension field, met
    expect: {U1/left: {4.2.2-1: pass 0.427859}}
  - name: 4.2.2 column stiffness for a full tension field, not met
    given: {U1/left: {section: h-web-across}}
    expect: {U1/left: {4.2.2-1: fail 2.02378, full_field: false}}
  - name: 4.2.2-a full tension field, both boundary members stiff enough
    given: {length: 3000 mm, clearHeight: 3000 mm, plateThickness: 6 mm, U1/left: {inertia: 6.6e+08 mm4}, topBeam: {inertia: 7.6e+08 mm4}}
    expect: {I_ce_min: 5.184e+08 mm4, U1/topBeam: {I_be_min: 5.184e+08 mm4, 4.2.2-2: pass 0.68211}, U1/left: {4.2.2-1: pass 0.78545}}
  - name: 4.2.2-b wide bay, beam too flexible
    given: {length: 4800 mm, clearHeight: 3200 mm, plateThickness: 8 mm, U1/left: {inertia: 9e+08 mm4}, topBeam: {inertia: 2e+09 mm4, depth: null}}
    expect: {I_ce_min: 5.5924e+08 mm4, U1/topBeam: {I_be_min: 4.2467e+09 mm4, 4.2.2-2: fail 2.1234}, U1/left: {4.2.2-1: pass 0.62138}}
  - name: 4.2.2 beam stiffness for a full tension field, met
    given: {U2: {type: unstiffened-wall, storey: 2, length: 3000, clearHeight: 3000, plateThickness: 8}, topBeam: {otherWall: U2}}
    expect: {U1/topBeam: {4.2.2-2: pass 0.67968}}
  - name: 4.2.3 beam stiffness where the beams alone anchor the field, on the limit
    given: {U1/left: {inertia: 5e8}, topBeam: {inertia: 518400000}}
    expect: {U1/topBeam: {4.2.3: pass 1}}
  - name: 4.2.3 beam stiffness where the beams alone anchor the field, beyond the limit
    given: {U1/left: {inertia: 5e8}, topBeam: {inertia: 508000000}}
    expect: {U1/topBeam: {4.2.3: fail}}
  - name: 4.2.4-a full tension field, earthquake
    given: {situation: seismic, length: 3000 mm, plateThickness: 6 mm, V: 2400 kN}
    expect: {tau: 133.33 MPa, tau_limit: 108.25 MPa, 4.2.4: pass 0.92376}
  - name: 4.2.4 shear with a full tension field, not met
    given: {V: -1960}
    expect: {4.2.4: fail 1.00587}
  - name: 4.2.4 shear with a full tension field, does not apply
    given: {U1/right: {inertia: 5e8}}
    expect: {4.2.4: not-applicable, 4.2.8-1: pass}
  - name: 4.2.5 aligned beam web is no thinner than the plate, on the limit
    given: {topBeam: {webAligned: true, webThickness: 6}}
    expect: {U1/topBeam: {4.2.5/web: pass 1}}
  - name: 4.2.5 aligned beam web is no thinner than the plate, beyond the limit
    given: {topBeam: {webAligned: true, webThickness: 5.88}}
    expect: {U1/topBeam: {4.2.5/web: fail}}
  - name: 4.2.5 aligned column web is no thinner than the plate, on the limit
    given: {U1/left: {webThickness: 6}}
    expect: {U1/left: {4.2.5/web: pass 1}}
  - name: 4.2.5 aligned column web is no thinner than the plate, beyond the limit
    given: {U1/left: {webThickness: 5.88}}
    expect: {U1/left: {4.2.5/web: fail}}
  - name: 4.2.5 tube has a vertical stiffener beside it, met
    given: {U1/left: {section: tube, stiffened: true, tubeWidth: 500, tubeThickness: 16, tubeSteel: Q355B, edgeDistance: 100}}
    expect: {U1/left: {4.2.5/tube-stiffener: pass}}
  - name: 4.2.5 tube has a vertical stiffener beside it, not met
    given: {U1/left: {section: tube, stiffened: false, tubeWidth: 500, tubeThickness: 16, tubeSteel: Q355B, edgeDistance: 100}}
    expect: {U1/left: {4.2.5/tube-stiffener: fail}}
  - name: 4.2.5 stiffener is joined to both beams, met
    given: {U1/left: {section: tube, stiffened: true, tubeWidth: 500, tubeThickness: 16, tubeSteel: Q355B, edgeDistance: 100,
      stiffenerJoinsBeams: true}}
    expect: {U1/left: {4.2.5/stiffener-ends: pass}}
  - name: 4.2.5 stiffener is joined to both beams, not met
    given: {U1/left: {section: tube, stiffened: true, tubeWidth: 500, tubeThickness: 16, tubeSteel: Q355B, edgeDistance: 100,
      stiffenerJoinsBeams: false}}
    expect: {U1/left: {4.2.5/stiffener-ends: fail}}
  - name: 4.2.5 beams are stiffened in line with it, met
    given: {U1/left: {section: tube, stiffened: true, tubeWidth: 500, tubeThickness: 16, tubeSteel: Q355B, edgeDistance: 100, beamsStiffened: true}}
    expect: {U1/left: {4.2.5/beam-stiffeners: pass}}
  - name: 4.2.5 beams are stiffened in line with it, not met
    given: {U1/left: {section: tube, stiffened: true, tubeWidth: 500, tubeThickness: 16, tubeSteel: Q355B, edgeDistance: 100, beamsStiffened: false}}
    expect: {U1/left: {4.2.5/beam-stiffeners: fail}}
  - name: 4.2.5-a tube wall acting with the edge stiffener, plate near the tube corner
    given: {U1/left: {section: tube, stiffened: true, tubeWidth: 500, tubeThickness: 16, tubeSteel: Q355B, edgeDistance: 100}, clearHeight: 3000 mm}
    expect: {U1/left: {b_e: 500 mm, b_e_strength: 295.27 mm, I_ce: 1138740000.0 mm4}}
  - name: 4.2.5 low panel
    given: {U1/left: {section: tube, stiffened: true, tubeWidth: 500, tubeThickness: 16, tubeSteel: Q355B, edgeDistance: 100}, clearHeight: 900}
    expect: {U1/left: {b_e: 270 mm, b_e_strength: 270 mm}}
  - name: 4.2.5 plate in the middle of a face without a stiffener
    given: {U1/left: {section: tube, stiffened: false, tubeWidth: 500, tubeThickness: 16, tubeSteel: Q355B, edgeDistance: 250}}
    expect: {U1/left: {b_e_strength: 390.536 mm, I_ce: 170667.0 mm4}}
  - name: 4.2.6-a tension-field forces on an intermediate beam and an outer column
    given: {clearHeight: 3000 mm, plateThickness: 8, topBeam: {otherWall: U2}, U2: {type: unstiffened-wall, storey: 2, plateThickness: 6,
      clearHeight: 3000, steel: Q235B}}
    expect: {U1/topBeam: {N_P: 2273.3 kN, q_PV: 216.51 kN/m, 4.2.6/beam: manual}, U1/left: {q_PH: 866.03 kN/m}}
  - name: 4.2.8-a beam-anchored field, wall wider than high, earthquake
    given: {tensionField: beam-anchored, situation: seismic, length: 4200 mm, clearHeight: 3000 mm, plateThickness: 8 mm, V: 3500 kN}
    expect: {tau_cr0_e: 12.02 MPa, lambda_tau0: 3.3598, phi_tau0: 0.088575, phi_taup: 0.7307, 4.2.8-1: pass 0.91236}
  - name: 4.2.8 shear with a field anchored by the beams, not met
    given: {tensionField: beam-anchored, clearHeight: 3200, V: 1500}
    expect: {4.2.8-1: fail 1.0813}
  - name: 4.2.8 shear with a field anchored by the beams, met
    given: {tensionField: beam-anchored, length: 600, clearHeight: 600, plateThickness: 12, V: 900}
    expect: {4.2.8-1: pass 1}
  - name: 4.2.8-c anchor beam between walls of different height and thickness
    given: {tensionField: beam-anchored, length: 4200 mm, clearHeight: 3900, plateThickness: 10, topBeam: {otherWall: U2},
      U2: {type: unstiffened-wall, storey: 2, plateThickness: 8, length: 4200, clearHeight: 3000, steel: Q235B}}
    expect: {U1/topBeam: {N_bh: 1096.9 kN, q_PV_anchored: 106.92 kN/m}}
  - name: 4.2.2 the wall above has wider sub-panels than the wall below
    given: {length: 6000, verticalStiffeners: {count: 1, section: flat}, topBeam: {otherWall: U2},
      U2: {type: unstiffened-wall, storey: 2, length: 6000, clearHeight: 3000, plateThickness: 6}}
    expect: {U1/topBeam: {4.2.2-2: fail 8.15616}}
  - name: 4.2.2 a beam above the wall is not the beam under it
    given: {storey: 2, U3: {type: unstiffened-wall, storey: 3, bottomBeam: {otherWall: U1}}}
    expect: {4.2.2/beams: needs-data}
  - name: 4.2.5 the wall above is thicker than the web of the beam
    given: {topBeam: {webAligned: true, otherWall: U2}, U2: {type: unstiffened-wall, storey: 2, plateThickness: 14}}
    expect: {U1/topBeam: {4.2.5/web: fail 1.16667}}
  - name: 4.2.2 a stated stiffness that the sizes belie
    subject: U1/topBeam
    given: {inertia: 5e9}
    expect: {I_be: 1.01695e+09 mm4, 4.2.2-2: pass caution}
  - name: 4.2.2 the stated stiffness of a column is held to its sizes too
    subject: U1/left
    given: {depth: 200, inertia: 5e9}
    expect: {4.2.2-1: fail caution}
  - name: 4.2.2 a second column that is not listed convicts nothing
    subject: U
    given: {U: {type: unstiffened-wall, storey: 1, length: 3000, clearHeight: 3000, plateThickness: 6, steel: Q235B, tensionField: full,
      columns: [{section: h-web-in-plane, inertia: 1e9}], forces: [{id: C1, situation: persistent, V: 1800}]}}
    expect: {4.2.8-1: needs-data, 4.2.4: needs-data}
  - name: 4.2.2 a wall clear of both columns need list none
    subject: U1
    given: {freeEdges: 2, columns: null}
    expect: {4.2.2/columns: none}
  - name: 4.2.2 a wall with one free edge lists the other column
    subject: U1
    given: {freeEdges: 1, columns: null}
    expect: {4.2.2/columns: needs-data}
  - name: 4.2.3 a free edge rules out the full field
    subject: U1
    given: {freeEdges: 1, V: 1800}
    expect: {4.2.4: not-applicable, 4.2.8-1: fail 1.25655, U1/left: {4.2.2-1: not-applicable}}
  - name: 4.2.5 a centred plate is in line with the web of its beam
    subject: U1
    given: {offsetFromBeam: 0, plateThickness: 14, topBeam: {webAligned: false}}
    expect: {U1/topBeam: {4.2.5/web: fail 1.16667 caution}}
  - name: 4.2.5 a thick web passes, aligned or not
    subject: U1/topBeam
    expect: {4.2.5/web: pass 0.5}
  - name: 4.2.5 a thin web turns on the alignment
    subject: U1
    given: {plateThickness: 14}
    expect: {U1/topBeam: {4.2.5/web: needs-data}}
  - name: 4.2.5 a plate that overlaps the web of its column
    subject: U1
    given: {offsetFromColumn: 10.9}
    expect: {U1/left: {4.2.5/web: pass}}
  - name: 4.2.5 a plate clear of the web of its column
    subject: U1
    given: {offsetFromColumn: 11}
    expect: {U1/left: {4.2.5/web: not-applicable}}
  - name: 4.2.6 a neighbour anchored by its beams does not pull on the column
    subject: U1/left
    given: {otherWall: Q, Q: {type: unstiffened-wall, storey: 1, length: 3000, clearHeight: 3000, plateThickness: 6, steel: Q235B,
      tensionField: beam-anchored}}
    expect: {q_PH: 649.519 kN/m}
  - name: 4.2.6 a neighbour as thick but of stronger steel
    subject: U1/left
    given: {otherWall: Q, Q: {type: unstiffened-wall, storey: 1, length: 3000, clearHeight: 3000, plateThickness: 6, steel: Q355B,
      tensionField: full}}
    expect: {q_PH: 259.808 kN/m}
  - name: 4.2.6 a wall in another storey balances nothing
    subject: U1/left
    given: {otherWall: Q, Q: {type: unstiffened-wall, storey: 2, length: 3000, clearHeight: 3000, plateThickness: 6, steel: Q235B,
      tensionField: full}}
    expect: {q_PH: 649.519 kN/m, 4.2.6/column: manual caution}
  - name: 4.2.6 a full field under one that the beams anchor
    subject: U1/topBeam
    given: {otherWall: Q, Q: {type: unstiffened-wall, storey: 2, length: 3000, clearHeight: 3000, plateThickness: 6, steel: Q235B,
      tensionField: beam-anchored}}
    expect: {N_P: 1239.78 kN, q_PV: 172.02 kN/m}
  - name: 4.2.8 a field that the beams anchor under a full one
    subject: U1
    given: {tensionField: beam-anchored, topBeam: {otherWall: Q}, Q: {type: unstiffened-wall, storey: 2, length: 3000, clearHeight: 3000,
      plateThickness: 6, steel: Q235B, tensionField: full}}
    expect: {U1/topBeam: {N_bh: 1239.78 kN, q_PV_anchored: -172.02 kN/m}}
  - name: 4.2.6 a wall two storeys up is not on the beam
    subject: U1/topBeam
    given: {otherWall: Q, Q: {type: unstiffened-wall, storey: 3, length: 3000, clearHeight: 3000, plateThickness: 6, steel: Q235B,
      tensionField: full}}
    expect: {q_PV: 649.519 kN/m, 4.2.6/beam: manual caution}
  - name: 4.2.4 a shear strength above the grade's is not used
    subject: U1
    given: {shearStrength: 200, steelStrength: 300, V: 2200}
    expect: {f: 215 MPa, 4.2.4: fail 1.12904}
  - name: 3.2.4 a corrugated wall with wishful strengths
    subject: C1
    given: {steelStrength: 300, yieldStrength: 150}
    expect: {f: 215 MPa, f_y: 235 MPa}
