package command

import "os"

// endingSignals would end the process and leave its hidden files. JavaScript hosts know few by name, and send none.
var endingSignals = []os.Signal{os.Interrupt}
