format: 1
from: ../example-design.yaml
subject: 1
given: {building: {occupancy: office}}
examples:
  - name: 55006-5.2.3-a the ground storey of a tall frame
    given:
      height: 4200
      deadLoad: 66000
      liveLoad: 21000
      shearX: 2100
      meanDriftX: 11.5
      lateralStiffnessY: 9e5
      2: {height: 35000, deadLoad: 10000, liveLoad: 3000}
      3: {deadLoad: 10000, liveLoad: 3000}
      4: {deadLoad: 10000, liveLoad: 3000}
      building: {height: 48}
    expect: {theta: 0.22139, theta_max: 0.2, 55006-5.2.3/storey: fail 1.107, building: {55006-5.2.3/whole: not-applicable, 55006-5.2.4: manual}}
  - name: 55006-5.2.3-b the same storey in a low frame
    like: 55006-5.2.3-a
    given: {2: {height: 8000}, building: {height: 21}}
    expect: {theta: 0.22139, theta_max: 0.25, 55006-5.2.3/storey: pass 0.88558}
  # 100000 kN of seismic weight is a design load between 130000 and 186667 kN.
  - name: 55006-5.2.3/1 the weight proves a pass
    given: {weight: 70000, lateralStiffnessX: 2e5, lateralStiffnessY: 3e5, 2: {weight: 10000}, 3: {weight: 10000}, 4: {weight: 10000}}
    expect: {55006-5.2.3/storey: pass 0.93333}
  - name: 55006-5.2.3 the weight proves a failure
    like: 55006-5.2.3/1
    given: {lateralStiffnessY: 125000}
    expect: {55006-5.2.3/storey: fail 1.04}
  - name: 55006-5.2.3 the weight leaves it open
    like: 55006-5.2.3/1
    given: {lateralStiffnessY: 150000}
    expect: {55006-5.2.3/storey: needs-data storey.deadLoad}
  - name: 55006-5.2.3 a braced frame that buckles early
    given: {building: {system: frame-brace, bucklingFactor: 3.2}}
    expect: {55006-5.2.3/storey: none, building: {55006-5.2.3/whole: fail 1.25}}
  # 1.3/1.2 over 7 times a stiffness to weight of 2.
  - name: 55006-5.2.3/2 its stiffness proves a pass
    given: {building: {system: frame-brace, stiffnessX: 5.12e7 kN*m2, stiffnessY: 9e7 kN*m2, totalGravityLoad: 100000}}
    expect: {building: {theta_whole: 0.077381, 55006-5.2.3/whole: pass assumed}}
  - name: 55006-5.2.3 its stiffness cannot prove a failure
    like: 55006-5.2.3/2
    given: {building: {stiffnessY: 1e7 kN*m2}}
    expect: {building: {55006-5.2.3/whole: needs-data building.bucklingFactor}}
  - name: 55006-5.2.3 a second-order analysis
    given: {building: {notionalLoads: true, analysis: {secondOrder: true}}}
    expect: {building: {55006-5.2.3/notional: pass, 55006-5.2.3/second-order: manual, 55006-5.2.3/first-order: none}}
  - name: 55006-5.2.3 without notional loads
    given: {building: {notionalLoads: false, analysis: {secondOrder: true}}}
    expect: {building: {55006-5.2.3/notional: fail}}
  - name: 55006-5.2.3 a first-order analysis
    given: {building: {analysis: {secondOrder: false}}}
    expect: {building: {55006-5.2.3/notional: not-applicable, 55006-5.2.3/first-order: manual}}
  - name: 55006-5.2.5-a just below an outrigger storey
    given: {verticalDetailingGrade: 3, 2: {outrigger: true}, 3: {verticalDetailingGrade: 2}, building: {height: 190}}
    expect: {building_grade: '3', detailing_grade: '2', 55006-5.2.5: fail, 3: {55006-5.2.5: pass}, 4: {55006-5.2.5: none}}
  - name: 55006-5.2.5 beyond grade 1
    given: {verticalDetailingGrade: 1, outrigger: true, building: {height: 100, intensity: 9}}
    expect: {55006-5.2.5: outside-scope}
