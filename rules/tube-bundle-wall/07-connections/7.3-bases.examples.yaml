format: 1
from: ../example-design.yaml
subject: F
given:
  W1: {standsOn: foundation, diaphragmThickness: 4, cells: [{id: first, length: 200}, {id: inner, length: 200, repeat: 7}, {id: last, length: 200}]}
  F: {type: wall-base, storey: 1, wall: W1, section: 1-1, fullPenetration: true, weldClass: 1, foundationConcrete: C30, foundationWidth: 780, rebar: HRB400,
    coldWorked: false, barCount: 24, barDiameter: 28, leastSpacing: 84, largestSpacing: 200, barsUnderPlates: true, barWeld: plug, plugDepth: 14, ringWeldLeg: 10,
    endSectionArea: 4400, endSectionThickness: 12, endSectionSteel: Q345, plateWidth: 262, plateOverhang: 60, plateThickness: 28, plateSteel: Q345, keyArea: 3600,
    keyThickness: 12, keySteel: Q345, keyDepth: 150, keyCutsBars: false, coversAllRound: true, coverThickness: 8, coverHeight: 195, coverSteel: Q235,
    coversPlugWelded: true, plugSpacing: 168}
examples:
  - name: 7.1.3 sound welds at a base
    expect: {7.1.3/base-penetration: pass, 7.1.3/base-class: pass}
  - name: 7.1.3 lesser welds at a base
    given: {fullPenetration: false, weldClass: 2}
    expect: {7.1.3/base-penetration: fail, 7.1.3/base-class: fail}
  - name: 7.3.1 a wall with its base
    expect: {W1: {7.3.1/described: none}, building: {7.3.1/transfer: not-applicable}}
  - name: 7.3.1 walls with no base
    given: {W2: {type: wall, storey: 1, use: plain, standsOn: foundation}, W3: {type: wall, storey: 1, use: plain, standsOn: wall}, W4: {type: wall, storey: 2,
      use: plain, standsOn: wall}, W5: {type: wall, storey: 2, use: plain, standsOn: transfer}}
    expect: {W2: {7.3.1/described: needs-data}, W3: {7.3.1/described: needs-data}, W4: {7.3.1/described: none}, W5: {7.3.1/described: none}, building: {7.3.1/transfer: manual}}
  - name: 7.3.1 a wall on one as long
    given: {W2: {type: wall, storey: 2, use: plain, standsOn: wall}}
    expect: {2: {l_carried: 1800 mm, 7.3.1/walls-below: none}}
  - name: 7.3.1 a basement with one of two walls left out
    given: {1: {basement: true}, W2: {type: wall, storey: 2, use: plain, standsOn: wall}, W3: {type: wall, storey: 2, use: plain, standsOn: wall}}
    expect: {2: {l_carried: 3600 mm, 7.3.1/walls-below: needs-data}}
  - name: 7.3.2-a anchorage with no basement
    expect: {A_gross: 20080 mm2, A_sln: 20080 mm2, A_r: 14778 mm2, 7.3.2-1: pass 0.90422, 7.3.2-2: pass 0.82733, 7.3.1/design: pass 0.90422, 7.3.1/ultimate: pass 0.82733, 7.3.2/type: pass}
  - name: 7.3.2-b two basements
    given: {barCount: 22, barDiameter: 25, 1: {basement: true}, 2: {basement: true}}
    expect: {A_gross: 20080 mm2, A_r: 10799 mm2, 7.3.2-1: fail 1.1519, 7.3.2-2: not-applicable, 7.3.1/design: fail, 7.3.1/ultimate: not-applicable}
  - name: 7.3.2 fixity between the two basements
    like: 7.3.2-b
    given: {building: {fixityDepth: 1}}
    expect: {7.3.2-2: fail 1.0523, 7.3.1/ultimate: fail 1.0523}
  - name: 7.3.2 strengthened ends and an opening, with no end sections
    given: {endSectionArea: 0, W1: {strengthenedEnds: [{at: start, plateThickness: 6, length: 200}, {at: end, plateThickness: 6, length: 200}], openings: [{shape: round, width: 100, centre: 900, level: 1000}]}}
    expect: {A_gross: 22200 mm2, A_sln: 21400 mm2, 7.3.2-1: fail 1.2067, W1/first: {A_cell: 3796 mm2}}
  - name: 7.3.2 strengthening over two cells
    given: {W1: {strengthenedEnds: [{at: end, plateThickness: 6, length: 400}]}}
    expect: {W1/last: {A_cell: 3666 mm2}, W1/first: {A_cell: 2736 mm2}}
  - name: 7.3.2-dowels a thick wall with dowels
    given: {section: 2-2, dowelCount: 10, dowelDiameter: 18, dowelLength: 720, W1: {thickness: 180}}
    expect: {7.3.2/type: pass, A_r: 17323 mm2, 7.3.2/dowel-length: pass 1, 7.3.2/bar-diameter: pass 1, 7.3.2/bar-spacing: pass 1}
  - name: 7.3.2 a thick wall with none
    given: {W1: {thickness: 180}}
    expect: {7.3.2/type: fail}
  - name: 7.3.2 short, thick dowels
    like: 7.3.2-dowels
    given: {dowelDiameter: 32}
    expect: {7.3.2/dowel-length: fail 1.7778, 7.3.2/bar-diameter: fail 1.1429, 7.3.2/bar-spacing: fail 1.1429}
  - name: 7.3.2-c bearing under an inner cell
    given: {plateWidth: 260, W1: {cells: [{id: first, length: 500}, {id: inner, repeat: 4}, {id: last, length: 500}]}}
    expect: {cell.N_u1: 1182 kN, N_L: 1094.7 kN, 7.3.2-3: fail 1.0797}
  - name: 7.3.2-end an end cell governs
    given: {plateWidth: 260, foundationConcrete: C40}
    expect: {cell.N_u1: 1341.5 kN, 7.3.2-3: pass 0.91749}
  - name: 7.3.2 a narrow foundation
    like: 7.3.2-end
    given: {foundationWidth: 770}
    expect: {7.3.2-3: outside-scope E33}
  - name: 7.3.2-d shear beyond friction
    given: {W1: {situation: seismic, V: 1250, N: 1500}}
    expect: {V_key: 650 kN, 7.3.2-8: pass 0.87698}
  - name: 7.3.2-e shear in tension
    given: {W1: {situation: seismic, V: 900, N: -400}}
    expect: {V_key: 900 kN, 7.3.2-8: fail 1.2143}
  - name: 7.3.2 friction is enough
    given: {keyArea: 0}
    expect: {7.3.2-8: pass, 7.3.2/key-depth: not-applicable}
  - name: 7.3.2 friction is not enough, and there is no key
    given: {keyArea: 0, W1: {V: -1300}}
    expect: {7.3.2-8: fail}
  - name: 7.3.2 the shear is amplified by 4.1.5
    like: 7.3.2-d
    given: {building: {forcesAmplified: false}}
    expect: {V_key: 900 kN}
  - name: 7.3.2 detailing on its limits
    expect: {7.3.2/bar-grade: pass, 7.3.2/cold-worked: pass, 7.3.2/bar-line: pass, 7.3.2/plate-grade: pass, 7.3.2/T-joint: pass, 7.3.2/weld-method: pass,
      7.3.2/key-bars: pass, 7.3.2/covers: pass, 7.3.2/cover-plugs: pass, 7.3.2/bar-diameter: pass 1, 7.3.2/bar-spacing: pass 1, 7.3.2/plate-margin: pass 1,
      7.3.2/plate-bar: pass 1, 7.3.2/key-depth: pass 1, 7.3.2/cover-thickness: pass 1, 7.3.2/cover-height: pass 1, 7.3.2/plug-spacing: pass 1,
      7.3.2/plate-span: pass 0.89286, 7.3.2/weld-strength: pass 0.6}
  - name: 7.3.2 detailing beyond them
    given: {rebar: HRB500, coldWorked: true, barsUnderPlates: false, plateSteel: Q390, barWeld: lapped, keyCutsBars: true, coversAllRound: false, coversPlugWelded: false,
      barDiameter: 30, largestSpacing: 224, keyDepth: 140, coverThickness: 7, coverHeight: 190}
    expect: {7.3.2/bar-grade: fail, 7.3.2/cold-worked: fail, 7.3.2/bar-line: fail, 7.3.2/plate-grade: fail, 7.3.2/T-joint: fail, 7.3.2/weld-method: fail,
      7.3.2/key-bars: fail, 7.3.2/covers: fail, 7.3.2/cover-plugs: fail, 7.3.2/bar-diameter: fail, 7.3.2/bar-spacing: fail, 7.3.2/plate-margin: fail,
      7.3.2/plate-bar: fail, 7.3.2/key-depth: fail, 7.3.2/cover-thickness: fail, 7.3.2/cover-height: fail, 7.3.2/plug-spacing: fail, 7.3.2/plate-span: fail}
  - name: 7.3.2 thin bars by pressure welding
    given: {barDiameter: 18, barWeld: submerged-arc}
    expect: {7.3.2/bar-diameter: pass 1, 7.3.2/weld-method: pass, 7.3.2/weld-strength: not-applicable}
  - name: 7.3.2 pressure welding up to 20 mm
    given: {barDiameter: 20, barWeld: submerged-arc}
    expect: {7.3.2/weld-method: pass}
  - name: 7.3.2 but not for 22 mm
    given: {barDiameter: 22, barWeld: submerged-arc}
    expect: {7.3.2/weld-method: fail}
  - name: 7.3.2 a fillet alone, on a short plate
    given: {barWeld: fillet, plateOverhang: 40, W1: {plateThickness: 10}}
    expect: {7.3.2/weld-strength: fail 1.8, 7.3.2/plate-margin: fail 1.4, 7.3.2/cover-thickness: fail 1.25}
  - name: 7.3.2 cover plates match a strengthened end
    given: {W1: {strengthenedEnds: [{at: start, plateThickness: 12, length: 200}]}}
    expect: {7.3.2/cover-thickness: fail 1.5}
  - name: 7.3.1 too few bars are one defect at each level
    given: {barCount: 16}
    expect: {7.3.1/design: fail, 7.3.2-1: fail repeated, 7.3.1/ultimate: fail, 7.3.2-2: fail repeated}
  - name: 7.3.2 end sections that are left blank are asked for where the bars fall short
    given: {endSectionArea: null}
    expect: {7.3.1/design: needs-data, 7.3.1/ultimate: needs-data, 7.3.2-1: needs-data wall-base.endSectionArea, 7.3.2-2: needs-data}
  - name: 7.3.2 and not where they suffice
    given: {endSectionArea: null, barCount: 30}
    expect: {7.3.1/design: pass, 7.3.1/ultimate: pass, 7.3.2-1: pass 0.90585, 7.3.2-2: pass}
  - name: 7.3.2 dowels and keys that are left blank are not taken as none
    given: {section: 2-2, barCount: 16, keyArea: null, W1: {thickness: 180, V: 1300}}
    expect: {7.3.2/type: needs-data wall-base.dowelCount, 7.3.2-1: needs-data wall-base.dowelCount, 7.3.2-8: needs-data wall-base.keyArea}
  - name: 7.3.2 a key is not asked for where friction is enough
    given: {keyArea: null}
    expect: {7.3.2-8: pass}
  - name: 7.3.2 sixty bars round 3900 mm are 65 mm apart at most
    given: {barCount: 60}
    expect: {7.3.2/bar-spacing: fail 1.2923 caution}
  - name: 7.3.2 and eight leave gaps of 300 mm at least
    given: {barCount: 8}
    expect: {7.3.2/plate-span: fail 1.3393 caution}
  - name: 7.3.2 an understated wall asks no less of its base
    given: {W1: {steelStrength: 150, yieldStrength: 200, concreteStrength: 10}}
    expect: {7.3.2-1: pass 0.90422, 7.3.2-2: pass 0.82733, W1/inner: {N_u1: 1182.0 kN}}
  - name: 7.3.2 a key with a depth but no area is still a key
    given: {keyArea: null, keyDepth: 100}
    expect: {7.3.2/key-depth: fail 1.5}
  - name: 7.3.2 with neither there is no key
    given: {keyArea: null, keyDepth: null}
    expect: {7.3.2/key-depth: not-applicable}
