format: 1
from: ../example-design.yaml
subject: I2
examples:
  - name: 9.2.8/drop on the limit
    given: {dropHeight: 600}
    expect: {9.2.8/drop: pass 1}
  - name: 9.2.8/drop not met
    given: {dropHeight: 650}
    expect: {9.2.8/drop: fail}
  - name: 9.2.8/time-hot on the limit
    given: {airTemperature: 26, placingTime: 60}
    expect: {9.2.8/time-hot: pass 1}
  - name: 9.2.8/time-hot not met
    given: {airTemperature: 26, placingTime: 70}
    expect: {9.2.8/time-hot: fail}
  - name: 9.2.8/time on the limit
    given: {airTemperature: 25, placingTime: 90}
    expect: {9.2.8/time: pass 1}
  - name: 9.2.8/time not met
    given: {airTemperature: 25, placingTime: 95}
    expect: {9.2.8/time: fail}
  - name: 9.2.8/batches on the limit
    given: {severalBatches: true, batchStrengths: [41, 46]}
    expect: {9.2.8/batches: pass 1}
  - name: 9.2.8/batches not met
    given: {severalBatches: true, batchStrengths: [47, 41, 44]}
    expect: {9.2.8/batches: fail}
  - name: 9.2.8/batches needs data
    given: {severalBatches: true, batchStrengths: [41]}
    expect: {9.2.8/batches: needs-data}
  - name: 9.2.10/lifting-least not met
    subject: I3
    given: {liftingStrength: 14}
    expect: {9.2.10/lifting-least: fail}
  - name: 9.2.10/lifting on the limit
    subject: I3
    given: {liftingStrength: 20}
    expect: {9.2.10/lifting: pass 1}
  - name: 9.2.10/dispatch not met
    subject: I3
    given: {dispatchStrength: 29}
    expect: {9.2.10/dispatch: fail}
  - name: 9.2.10-a lifted too early
    subject: I3
    given: {liftingStrength: 18, dispatchStrength: 30}
    expect: {9.2.10/lifting-least: pass 0.83333, 9.2.10/lifting: fail 1.1111, 9.2.10/dispatch: pass 1}
  - name: 9.2.10/specified on the limit
    subject: I3
    given: {designSpecifies: true, specifiedLiftingStrength: 18, specifiedDispatchStrength: 32, liftingStrength: 18, dispatchStrength: 33}
    expect: {9.2.10/specified: pass 1}
  - name: 9.2.10/specified not met
    subject: I3
    given: {designSpecifies: true, specifiedLiftingStrength: 18, specifiedDispatchStrength: 32, liftingStrength: 20, dispatchStrength: 31}
    expect: {9.2.10/specified: fail}
  - name: 9.2.8 two strengths show two batches
    given: {severalBatches: false, batchStrengths: [40, 47]}
    expect: {9.2.8/batches: fail caution}
  - name: 9.2.8/records the walls were poured, whatever is declared
    subject: building
    design: {none: [pour-record, release-record]}
    given: {I2: null, I3: null}
    expect: {9.2.8/records: needs-data, 9.2.10/records: needs-data}
  - name: 9.2.10/records walls cast in place are never lifted
    subject: building
    given: {I3: null, fabrication: {castingPlace: in-place}}
    expect: {9.2.10/records: none}
  - name: 9.2.10/records both given
    subject: building
    expect: {9.2.8/records: none, 9.2.10/records: none}
  - name: 9.2.10 strengths that the design gives are its own
    subject: I3
    given: {specifiedLiftingStrength: 18, liftingStrength: 18}
    expect: {9.2.10/lifting: not-applicable}
  # 0.75 x 35 = 26.25 MPa.
  - name: 9.2.10 a record of a grade below that of every wall
    subject: I3
    given: {concrete: C30, dispatchStrength: 24}
    expect: {9.2.10/dispatch: fail 1.09375 caution}
  - name: 9.2.10 a record of the weakest wall
    subject: I3
    given: {concrete: C30, dispatchStrength: 24, W1: {concrete: C30}}
    expect: {9.2.10/dispatch: pass 0.9375 no-caution}
  - name: 9.2.10 a strength set for lifting does not excuse dispatch
    subject: I3
    given: {specifiedLiftingStrength: 18, liftingStrength: 18, dispatchStrength: 20}
    expect: {9.2.10/dispatch: fail 1.5, 9.2.10/specified: pass}
  - name: 9.2.10 nor one set for dispatch lifting
    subject: I3
    given: {specifiedDispatchStrength: 32, liftingStrength: 10, dispatchStrength: 33}
    expect: {9.2.10/lifting-least: fail 1.5}
  - name: 9.2.10 strengths that are given hold although they are denied
    subject: I3
    given: {designSpecifies: false, specifiedLiftingStrength: 30, liftingStrength: 21}
    expect: {9.2.10/specified: fail, 9.2.10/lifting: pass}
