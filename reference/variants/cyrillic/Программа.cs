using System;
using System.IO;
using System.Numerics;
using System.Text;

namespace Лабораторная5
{
    class Программа
    {
        static void Main(string[] args)
        {
            Console.OutputEncoding = Encoding.UTF8;
            Console.Title = "Лабораторная работа №5";
            Console.Clear();
            using (var файл = new StreamReader("вход.txt"))
            {
                BigInteger n = BigInteger.Parse(файл.ReadLine());
                if (n < 5)
                    Environment.Exit(1);
                File.WriteAllText("выход.txt", new ТестФерма().TestWithBase(n, 2).ToString());
            }
            Console.ReadKey();
        }
    }
}
