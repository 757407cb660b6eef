/* Built as explorer.exe, this starts a program as a file dropped on its icon does: the program sees a parent of that
   name. The command line is in the variable DROP, and its exit status is passed on. */
#include <windows.h>

int main(void)
{
	STARTUPINFOW startup = {.cb = sizeof startup};
	PROCESS_INFORMATION child;
	DWORD status;
	if (!CreateProcessW(NULL, _wgetenv(L"DROP"), NULL, NULL, FALSE, 0, NULL, NULL, &startup, &child))
		return (int)GetLastError();
	WaitForSingleObject(child.hProcess, INFINITE);
	GetExitCodeProcess(child.hProcess, &status);
	return (int)status;
}
