format: 1
from: example-design.yaml
subject: Side
examples:
  - name: 8.5.5-a panel zone over two chambers
    given: {firstCellLength: 200, secondCellLength: 200}
    expect: {V_panel: 901.82 kN, V_flange: 865.31 kN, 8.5.5: pass 0.95952}
  - name: 8.5.5 length of the panel zone, not met
    given: {firstCellLength: 60, secondCellLength: 200, firstCellThickness: 18}
    expect: {8.5.5: fail 1.04429}
  - name: 8.5.5 the chambers follow from the limb
    expect: {8.5.5: pass 0.95952}
  - name: 8.5.5 longer chambers than the limb has
    given: {flangeWidth: 200, flangeThickness: 16, firstCellLength: 400, secondCellLength: 400}
    expect: {8.5.5: fail 1.57459 caution}
  - name: 8.5.5 only one end of the limb would do
    given: {W1: {cells: [{id: c, length: 150, repeat: 4}, {id: d, length: 250, repeat: 4}]}}
    expect: {l_first: 150 mm, l_second: 150 mm, 8.5.5: needs-data}
  - name: 8.5.5 the joint says which
    given: {firstCellLength: 250, secondCellLength: 250, W1: {cells: [{id: c, length: 150, repeat: 4}, {id: d, length: 250, repeat: 4}]}}
    expect: {8.5.5: pass 0.767613 no-caution}
  - name: 8.5.5 neither end would do
    given: {flangeWidth: 250, W1: {cells: [{id: c, length: 150, repeat: 4}, {id: d, length: 250, repeat: 4}]}}
    expect: {8.5.5: fail}
  - name: 8.5.5 a thick tube at one end only
    given: {firstCellThickness: null, W1: {cells: [{id: c, repeat: 7}], strengthenedEnds: [{at: start, length: 200, thickness: 150,
      plateThickness: 12}]}}
    expect: {t_1: 5 mm, W1: {l_1_start: 200 mm, l_2_start: 200 mm, t_start: 12 mm}, 8.5.5: needs-data}
  - name: 8.5.5 thick tubes at both ends
    given: {firstCellThickness: null, W1: {cells: [{id: c, repeat: 5}], strengthenedEnds: [{at: start, length: 300, thickness: 150,
      plateThickness: 8}, {at: end, length: 300, thickness: 150, plateThickness: 8}]}}
    expect: {8.5.5: pass 0.620864}
